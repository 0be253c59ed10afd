package dev.lpc.process;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An immutable list of steps on a fixed register, first step first. A step names only qudits of the register, and
 * outcomes that are recorded before it.
 *
 * @param data the input qudits in logical order, if this is an encoder whose other qudits start in |0>
 * @param lastBits the key of the last bit of each classical register, such as {@code c[3]}, in the order declared
 */
public record QuantumProcess(
        Dimension dimension, int qudits, Optional<List<Integer>> data, List<PlacedStep> steps, List<String> lastBits) {
    public QuantumProcess {
        data = data.map(List::copyOf);
        steps = List.copyOf(steps);
        lastBits = List.copyOf(lastBits);
    }

    public QuantumProcess(Dimension dimension, int qudits, Optional<List<Integer>> data, List<PlacedStep> steps) {
        this(dimension, qudits, data, steps, List.of());
    }

    public static QuantumProcess of(Dimension dimension, int qudits, Step... steps) {
        return new QuantumProcess(
                dimension,
                qudits,
                Optional.empty(),
                Arrays.stream(steps).map(PlacedStep::new).toList());
    }

    public static QuantumProcess of(Circuit circuit) {
        return measuring(circuit, 0);
    }

    /** A circuit between a reset and a measurement of each of its first qudits. */
    public static QuantumProcess measuring(Circuit circuit, int ancillas) {
        Dimension dimension = circuit.dimension();
        List<Step> steps = new ArrayList<>();
        for (int qudit = 0; qudit < ancillas; qudit++) steps.add(new Step.Reset(dimension, qudit));
        steps.add(new UnitaryStep.Gates(circuit.gates()));
        for (int qudit = 0; qudit < ancillas; qudit++) steps.add(new Step.Measure(dimension, qudit));
        Optional<List<Integer>> data = circuit.isEncoder() ? Optional.of(circuit.data()) : Optional.empty();
        return new QuantumProcess(
                dimension,
                circuit.qudits(),
                data,
                steps.stream().map(PlacedStep::new).toList());
    }

    /** Other steps on the same register. */
    public QuantumProcess with(List<PlacedStep> others) {
        return new QuantumProcess(dimension, qudits, data, others, lastBits);
    }

    /** The same steps, with idle qudits added until there are at least this many. */
    public QuantumProcess widened(int atLeast) {
        return new QuantumProcess(dimension, Math.max(qudits, atLeast), data, steps, lastBits);
    }

    /** How many outcomes a run records, or {@link Long#MAX_VALUE} if they are more. */
    public long outcomes() {
        return Steps.total(steps, Step::outcomes);
    }

    /** The first step that passes a test, in a repeat or not. */
    public Optional<PlacedStep> first(Predicate<Step> test) {
        return Steps.written(steps).filter(placed -> test.test(placed.step())).findFirst();
    }

    /** The first noise or noisy measurement. */
    public Optional<PlacedStep> firstNoise() {
        return first(Step::isNoisy);
    }

    /** The same steps without noise. A herald stays as an outcome that is always 0, so that no outcome moves. */
    public QuantumProcess noiseless() {
        return with(Steps.replaced(steps, placed -> {
            Step step = placed.step();
            if (step instanceof Step.Measure measure && measure.misread() > 0) {
                return List.of(placed.with(new Step.Measure(measure.pauli(), 0, measure.resets(), measure.key())));
            }
            if (!(step instanceof NoiseStep || step instanceof Remark.ForeignNoise)) return List.of(placed);
            return step.outcomes() == 0
                    ? List.of()
                    : List.of(placed.with(new Step.Measure(SparsePauli.identity(dimension))));
        }));
    }

    /** The same steps without detectors and observables. */
    public QuantumProcess withoutDetectors() {
        return with(Steps.replaced(steps, placed -> placed.step().isClaim() ? List.of() : List.of(placed)));
    }

    /** The same process, with quickly found gates for each Clifford that is given by its images. */
    public QuantumProcess inGates() {
        return inGates(ShortCircuits::of);
    }

    /** The same, with gates of the caller's choice. Equal Cliffords are synthesised once. */
    public QuantumProcess inGates(Function<Clifford, Circuit> synthesis) {
        Map<Clifford, Circuit> known = new HashMap<>();
        return with(Steps.replaced(steps, placed -> {
            if (!(placed.step() instanceof UnitaryStep.ByImages given)) return List.of(placed);
            Circuit circuit = known.computeIfAbsent(given.clifford(), synthesis);
            return List.of(placed.with(
                    new UnitaryStep.Gates(circuit.gates()).on(given.qudits().toArray())));
        }));
    }

    /** Reports every step to a sink. */
    public void play(StepSink sink) {
        sink.widen(qudits);
        steps.forEach(sink::add);
    }
}
