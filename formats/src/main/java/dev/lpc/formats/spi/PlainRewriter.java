package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.finish.PauliGathering;
import dev.lpc.synthesis.finish.PauliGathering.Gathered;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites resets, measurements and feedback as plain ones, with the same outcomes in the same order and no further
 * qudit. Remarks are dropped. Other steps stay, and so does a measurement that has no plain form.
 */
public final class PlainRewriter {
    /** The value of a qudit that holds the latest outcome. */
    private static final int MEASURED = -1;

    /** A place in the result, after the latest outcome, where a qudit is in the basis state of this value. */
    private record KnownQudit(int place, int qudit, int value) {}

    private final Dimension dimension;
    private final boolean hasFeedback;
    private final List<PlacedStep> result = new ArrayList<>();
    private @Nullable KnownQudit known;

    private PlainRewriter(Dimension dimension, boolean hasFeedback) {
        this.dimension = dimension;
        this.hasFeedback = hasFeedback;
    }

    /** @param hasFeedback whether feedback may be added, to record a constant */
    static List<PlacedStep> of(List<PlacedStep> steps, Dimension dimension, boolean hasFeedback) {
        PlainRewriter lowering = new PlainRewriter(dimension, hasFeedback);
        steps.forEach(lowering::lower);
        return lowering.result;
    }

    /** Rewrites only the measurements and resets that act on several qudits, so that a search can see their gates. */
    public static QuantumProcess ofProducts(QuantumProcess process) {
        return process.with(Steps.replaced(process.steps(), placed -> {
            Step step = placed.step();
            boolean isProduct = (step instanceof Step.Measure || step instanceof Step.Reset)
                    && step.qudits().count() > 1;
            return isProduct ? of(List.of(placed), process.dimension(), false) : List.of(placed);
        }));
    }

    private void lower(PlacedStep source) {
        Cancellation.check();
        Step step = source.step();
        if (step instanceof Step.Reset reset) {
            reset(reset.target(), source);
        } else if (step instanceof Step.Measure measure) {
            measure(measure, source);
        } else if (step instanceof Step.Correct correct) {
            correct(correct, source);
        } else if (step instanceof Step.Repeat repeat) {
            result.add(source.with(new Step.Repeat(repeat.count(), of(repeat.body(), dimension, hasFeedback))));
            known = null;
        } else if (!(step instanceof Remark)) {
            result.add(source);
            if (step.outcomes() > 0 || step.isClaim()) known = null;
        }
    }

    private void reset(QuditAxes target, PlacedStep source) {
        boolean isOnOneQudit = target.qudits().count() == 1;
        Gathered plain = isOnOneQudit ? PauliGathering.intoZ(target.z()).orElseThrow() : gathered(target);
        // A reset forgets the gates that were on its qudit alone.
        if (!isOnOneQudit) gates(plain.gates(), source);
        result.add(source.with(new Step.Reset(dimension, plain.qudit())));
        known = new KnownQudit(result.size(), plain.qudit(), 0);
        gates(plain.gates().inverse(), source);
    }

    /** Gathers the Z onto one qudit, and then takes the X off the others with gates that this qudit controls. */
    private Gathered gathered(QuditAxes target) {
        int[] places = target.qudits().sorted().toArray();
        Gathered z = PauliGathering.intoZ(packed(target.z(), places)).orElseThrow();
        Circuit gathering = z.gates().widened(places.length);
        Pauli x = gathering.toClifford().apply(packed(target.x(), places).toPauli(places.length));
        Circuit.Builder gates = Circuit.builder(dimension, places.length);
        gathering.gates().forEach(gates::add);
        x.support().filter(other -> other != z.qudit()).forEach(other -> {
            gates.add(Gate.SUM, -x.x(other), z.qudit(), other);
            gates.add(Gate.CZ, -x.z(other), z.qudit(), other);
        });
        return new Gathered(gates.build().on(places, places[places.length - 1] + 1), places[z.qudit()]);
    }

    private SparsePauli packed(SparsePauli pauli, int[] places) {
        return new SparsePauli(
                dimension,
                pauli.phase(),
                pauli.factors().stream()
                        .map(factor -> new SparsePauli.OnQudit(
                                Arrays.binarySearch(places, factor.qudit()), factor.x(), factor.z()))
                        .toList());
    }

    private void measure(Step.Measure measure, PlacedStep source) {
        Optional<Gathered> plain = PauliGathering.intoZ(measure.pauli());
        if (plain.isPresent()) {
            int qudit = plain.get().qudit();
            gates(plain.get().gates(), source);
            result.add(source.with(onZ(measure, qudit)));
            known = hasFeedback && measure.misread() == 0 ? new KnownQudit(result.size(), qudit, MEASURED) : null;
            if (measure.resets()) reset(measure.reset().target(), source);
            else gates(plain.get().gates().inverse(), source);
        } else if (measure.pauli().factors().isEmpty() && known != null) {
            constant(measure, known, source);
        } else {
            result.add(source);
            known = null;
        }
    }

    /** Goes back to where a qudit was known, shifts it to the constant, measures it, and shifts it back. */
    private void constant(Step.Measure measure, KnownQudit at, PlacedStep source) {
        List<PlacedStep> tail = result.subList(at.place, result.size());
        List<PlacedStep> later = List.copyOf(tail);
        tail.clear();
        int value = measure.pauli().phase();
        Circuit shift = Circuit.builder(dimension, at.qudit + 1)
                .add(Gate.X, at.value == MEASURED ? value : value - at.value, at.qudit)
                .build();
        if (at.value == MEASURED) feedback(at.qudit, -1, 0, -1, source);
        gates(shift, source);
        result.add(source.with(onZ(measure, at.qudit)));
        known = new KnownQudit(result.size(), at.qudit, value);
        gates(shift.inverse(), source);
        if (at.value == MEASURED) feedback(at.qudit, 1, 0, -2, source);
        for (PlacedStep placed : later) result.add(afterOneMoreOutcome(placed));
    }

    private static PlacedStep afterOneMoreOutcome(PlacedStep placed) {
        if (!(placed.step() instanceof Step.Correct correct)) return placed;
        long index = correct.power().terms().get(0).index();
        return index < 0 ? placed.with(new Step.Correct(correct.pauli(), OutcomeSum.of(index - 1))) : placed;
    }

    private Step onZ(Step.Measure measure, int qudit) {
        return new Step.Measure(SparsePauli.single(dimension, qudit, 0, 1), measure.misread(), false, measure.key());
    }

    /** The factors of a Pauli commute up to a phase, which nothing can observe once the outcomes are known. */
    private void correct(Step.Correct correct, PlacedStep source) {
        for (OutcomeSum.Summand term : correct.power().collected(dimension).terms()) {
            long times = term.coefficient();
            for (SparsePauli.OnQudit factor : correct.pauli().factors()) {
                feedback(factor.qudit(), times * factor.x(), 0, term.index(), source);
                feedback(factor.qudit(), 0, times * factor.z(), term.index(), source);
            }
        }
    }

    private void feedback(int qudit, long x, long z, long outcome, PlacedStep source) {
        SparsePauli pauli = SparsePauli.single(dimension, qudit, dimension.reduce(x), dimension.reduce(z));
        if (!pauli.factors().isEmpty()) result.add(source.with(new Step.Correct(pauli, OutcomeSum.of(outcome))));
    }

    private void gates(Circuit circuit, PlacedStep source) {
        List<Operation> gates = List.copyOf(circuit.gates());
        if (!gates.isEmpty()) result.add(source.with(new UnitaryStep.Gates(gates)));
    }
}
