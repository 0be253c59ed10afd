package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.StepSink;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Finds the Clifford that some steps make, or the step that keeps them from being one. It follows a stream of any
 * length. Resets before a qudit's first gate and measurements after its last are left out, with a warning.
 *
 * <p>Resets and measurements take effect at once, even in a repeat. There they are legal only on qudits that have no
 * gate in it, so their order among the gates is of no account.
 */
public final class CliffordPass implements StepSink, Step.Visitor<RuntimeException> {
    /** A repeat of up to this many gates in all is written out, so that the user's own gates are kept. */
    private static final long SMALL_REPEAT = 1 << 16;

    /** The gates that small repeats may add to a file. */
    private static final long SMALL_REPEATS_IN_ALL = 1 << 20;

    private final Dimension dimension;
    private final QuditHistories histories;
    private final GateBuffer gates;
    private final Consumer<Step> leftOut;

    /** The counts of all open repeats, and the bodies of those that run more than once, innermost first. */
    private final Deque<Long> counts = new ArrayDeque<>();

    private final Deque<RepeatBody> bodies = new ArrayDeque<>();
    private long unrolled;

    /** The most qudits on which a repeat is raised to its power. */
    int widestPower = Integer.MAX_VALUE;

    /** The place of the step that is being visited. */
    private Supplier<Span> place = () -> Span.NOWHERE;

    /** @param names what messages call each qudit */
    CliffordPass(Dimension dimension, IntFunction<String> names, Consumer<Step> leftOut) {
        this.leftOut = leftOut;
        this.dimension = dimension;
        this.histories = new QuditHistories(names);
        this.gates = new GateBuffer(dimension);
    }

    /** The unitary of a stored process, from which no reset or measurement is left out. */
    public static Content unitaryOf(QuantumProcess process) {
        process.first(step -> !step.isUnitary()).ifPresent(placed -> {
            throw refusal(placed.step(), placed.span());
        });
        CliffordPass pass = new CliffordPass(process.dimension(), qudit -> "qudit " + qudit, step -> {});
        process.play(pass);
        return pass.gates.content(process.data());
    }

    /** Gives the warnings, and the circuit, or only its Clifford if it grew too long to keep. */
    Content finish(Optional<List<Integer>> data, ReadOptions options) {
        if (options.resets() != null) histories.moveResetsTo(options.resets());
        histories.warn(options.warnings());
        return gates.content(data);
    }

    @Override
    public void widen(int qudits) {
        gates.widen(qudits);
        histories.widen(qudits);
    }

    @Override
    public void touch(int qudit, Supplier<Span> at) {
        enter(qudit, at);
    }

    @Override
    public void add(Operation gate, Supplier<Span> at) {
        int first = enter(gate.first(), at);
        int second = gate.second() == Operation.NONE ? Operation.NONE : enter(gate.second(), at);
        innermost().add(bodies.isEmpty() ? gate : new Operation(gate.gate(), gate.power(), first, second));
    }

    @Override
    public void add(PlacedStep step) {
        place = step.place();
        if (!(step.step() instanceof UnitaryStep || step.step() instanceof Step.Repeat)) leftOut.accept(step.step());
        step.step().accept(this);
    }

    @Override
    public void unitary(UnitaryStep step) {
        if (step instanceof UnitaryStep.ByImages given)
            innermost().add(given.clifford(), enter(given.targets(), place));
        else step.gates().forEach(gate -> add(gate, place));
    }

    @Override
    public void reset(Step.Reset step) {
        reset(step, false);
    }

    private void reset(Step.Reset step, boolean isMeasured) {
        Supplier<Span> at = place;
        int qudit = step.target().lastQudit();
        ResetState state = step.target().state().orElseThrow(() -> refusal(step));
        collapse(qudit, () -> histories.reset(qudit, state, isMeasured, at));
    }

    @Override
    public void measure(Step.Measure step) {
        if (step.resets()) {
            reset(step.reset(), true);
            return;
        }
        Supplier<Span> at = place;
        for (SparsePauli.OnQudit factor : step.pauli().factors()) {
            collapse(factor.qudit(), () -> histories.measure(factor.qudit(), at));
        }
    }

    @Override
    public void correct(Step.Correct step) {
        throw refusal(step);
    }

    @Override
    public void sweep(Step.Sweep step) {
        throw refusal(step);
    }

    @Override
    public void noise(NoiseStep step) {
        throw refusal(step);
    }

    @Override
    public void detector(Step.Detector step) {
        throw refusal(step);
    }

    @Override
    public void observable(Step.Observable step) {
        throw refusal(step);
    }

    @Override
    public void tick(Step.Tick step) {}

    @Override
    public void remark(Remark step) {}

    private DiagnosticException refusal(Step step) {
        return refusal(step, place.get());
    }

    private static DiagnosticException refusal(Step step, Span at) {
        return at.refusal(
                Kind.NOT_CLIFFORD,
                "this is " + step.description() + ", which a Clifford cannot have",
                "Write a format of circuits, such as `circuit`, or keep only the gates.");
    }

    @Override
    public void repeat(Step.Repeat step) {
        beginRepeat(step.count(), "", place);
        step.body().forEach(this::add);
        endRepeat();
    }

    @Override
    public void beginRepeat(long count, String tag, Supplier<Span> at) {
        counts.push(count);
        if (count > 1) bodies.push(new RepeatBody(dimension, count, widestPower, at));
    }

    @Override
    public void endRepeat() {
        if (counts.pop() == 1) return;
        RepeatBody body = bodies.pop();
        body.checkSecondRound(histories);
        if (!bodies.isEmpty()) bodies.element().adoptCollapses(body);
        long allowance = Math.min(SMALL_REPEAT, SMALL_REPEATS_IN_ALL - unrolled);
        unrolled += body.addRoundsTo(innermost(), enter(body.qudits(), body.header), allowance);
    }

    private void collapse(int qudit, Runnable effect) {
        effect.run();
        if (!bodies.isEmpty()) bodies.element().collapse(qudit, effect);
    }

    private GateBuffer innermost() {
        return bodies.isEmpty() ? gates : bodies.element().gates;
    }

    /** Notes a gate on a qudit, and gives the qudit's number in the {@link #innermost} buffer. */
    private int enter(int qudit, Supplier<Span> at) {
        histories.gate(qudit, at);
        return bodies.isEmpty() ? qudit : bodies.element().number(qudit, at);
    }

    private int[] enter(Collection<Integer> qudits, Supplier<Span> at) {
        return qudits.stream().mapToInt(qudit -> enter(qudit, at)).toArray();
    }
}
