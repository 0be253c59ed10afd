package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.StepCollector;
import dev.lpc.process.StepSink;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Where the readers of circuits put what they read. It limits the width, counts outcomes, finds the data line, and hands
 * the steps to the {@link StepSink} that the options ask for.
 *
 * <p>A reader calls {@link #at} for each statement, then reports what the statement does. Any method that takes a
 * qudit widens the register to hold it, and may throw a {@link DiagnosticException} at the current place.
 */
public final class Recorder {
    private record RepeatStart(long count, long outcomes) {}

    private final Dimension dimension;
    private final StepSink sink;
    private final Function<Optional<List<Integer>>, Content> result;
    private IntFunction<String> names = qudit -> "qudit " + qudit;
    private Supplier<Span> place;
    private String tag = "";
    private final Deque<RepeatStart> repeats = new ArrayDeque<>();
    private long outcomes;
    private int qudits;
    private boolean hasGates;
    private Optional<List<Integer>> data = Optional.empty();

    /** Starts with no qudits. {@code start} is the place to blame until {@link #at} is called. */
    public Recorder(Dimension dimension, ReadOptions options, Span start) {
        this.dimension = dimension;
        this.place = () -> start;
        if (options.keepsSteps()) {
            StepCollector builder = new StepCollector(dimension);
            sink = builder;
            result = inputs -> Content.of(builder.build(inputs));
        } else {
            CliffordPass pass = new CliffordPass(dimension, qudit -> names.apply(qudit), options.leftOut());
            sink = pass;
            result = inputs -> pass.finish(inputs, options);
        }
    }

    /** Starts a file of a format that has only qubits, unless another dimension was asked for. */
    public static Recorder ofQubits(ReadOptions options, Span start) {
        return new Recorder(options.statedDimension(2, start), options, start);
    }

    /** Says where the next steps are written, as in {@code at(piece::span)}. It may be asked much later. */
    public Recorder at(Supplier<Span> newPlace) {
        return at(newPlace, "");
    }

    /** The same, for steps that have a tag. */
    public Recorder at(Supplier<Span> newPlace, String newTag) {
        place = newPlace;
        tag = newTag;
        return this;
    }

    /** Says what messages call each qudit, for a format in which qudits have names. */
    public void nameQudits(IntFunction<String> newNames) {
        names = newNames;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Whether the result is a process, and not a Clifford. */
    public boolean keepsSteps() {
        return sink instanceof StepCollector;
    }

    public int qudits() {
        return qudits;
    }

    /**
     * How many outcomes precede the next step, so also the index of the next outcome. Every open repeat is taken to be in
     * its first round. The count stops at {@link Long#MAX_VALUE}.
     */
    public long outcomes() {
        return outcomes;
    }

    /** Refuses an outcome that the next step cannot use. A negative index counts back. */
    public void requireOutcome(long index, Supplier<Span> at) {
        if (index < outcomes && index >= -outcomes) return;
        String recorded = outcomes == 0
                ? "No outcome is"
                : outcomes == 1 ? "Only 1 outcome is" : "Only " + outcomes + " outcomes are";
        String hint = outcomes == 0
                ? "Move this step below the measurement that it needs."
                : index < 0
                        ? "Counting back from the latest, the first outcome is " + -outcomes + "."
                        : "Outcomes count from 0, so the latest is " + (outcomes - 1) + ".";
        throw new DiagnosticException(Diagnostic.error(Kind.RANGE, at.get(), "this outcome does not exist yet")
                .withNote(recorded + " recorded before this step" + (repeats.isEmpty() ? "." : ", in the first round."))
                .withHint(hint));
    }

    /** Adds idle qudits until there are at least this many. This is all that an identity gate needs. */
    public void widen(long atLeast) {
        if (atLeast <= qudits) return;
        if (atLeast > ReadOptions.maxWidth(dimension)) throw ReadOptions.tooWide(dimension, place.get());
        qudits = (int) atLeast;
        sink.widen(qudits);
    }

    /** Notes a gate on a qudit now, for a reader that holds gates back and adds their product later. */
    public void touch(int qudit) {
        widen(qudit + 1L);
        sink.touch(qudit, place);
    }

    /** Adds a gate with any power. The same qudit twice is a {@code range} error. */
    public void gate(Operation gate) {
        if (gate.first() == gate.second()) {
            throw place.get()
                    .refusal(
                            Kind.RANGE,
                            "this gate has qudit " + gate.first() + " twice",
                            "Give it two different qudits.");
        }
        widen(Math.max(gate.first(), gate.second()) + 1L);
        hasGates = true;
        if (tag.isEmpty()) {
            sink.add(gate, place);
            return;
        }
        int power = (int) Math.floorMod(gate.power(), gate.gate().order(dimension));
        Operation reduced = new Operation(gate.gate(), power, gate.first(), gate.second());
        if (power == 0) sink.add(gate, place);
        else addChecked(new UnitaryStep.Gates(List.of(reduced)));
    }

    /** Adds any step but a repeat. An outcome that does not exist yet is a {@code range} error. */
    public void add(Step step) {
        widen(step.qudits().max().orElse(-1) + 1L);
        for (OutcomeSum.Summand term : step.reads().terms()) requireOutcome(term.index(), place);
        addChecked(step);
    }

    /** A faster {@link #add}, for a reader that has called {@link #widen} and {@link #requireOutcome} itself. */
    public void addChecked(Step step) {
        hasGates |= step instanceof UnitaryStep;
        if (outcomes < Long.MAX_VALUE) outcomes += step.outcomes();
        sink.add(new PlacedStep(step, tag, place));
    }

    public void reset(int qudit) {
        reset(qudit, ResetState.ZERO, false);
    }

    public void reset(int qudit, ResetState state, boolean isMeasured) {
        widen(qudit + 1L);
        QuditAxes target = state.axes(dimension, qudit);
        addChecked(isMeasured ? new Step.Measure(target.z(), 0, true, "") : new Step.Reset(target));
    }

    /** Measures Z. */
    public void measure(int qudit) {
        measure(SparsePauli.single(dimension, qudit, 0, 1));
    }

    public void measure(SparsePauli pauli) {
        widen(Integer.toUnsignedLong(pauli.minQudits()));
        addChecked(new Step.Measure(pauli));
    }

    /** Refuses a repeat that is too long to write out if it joins more qudits than this. */
    public void limitPowersTo(int width) {
        if (sink instanceof CliffordPass pass) pass.widestPower = width;
    }

    public void beginRepeat(long count) {
        repeats.push(new RepeatStart(count, outcomes));
        sink.beginRepeat(count, tag, place);
    }

    public void endRepeat() {
        RepeatStart start = repeats.pop();
        long each = outcomes - start.outcomes;
        boolean fits = each <= (Long.MAX_VALUE - start.outcomes) / start.count;
        outcomes = fits ? start.outcomes + each * start.count : Long.MAX_VALUE;
        sink.endRepeat();
    }

    /**
     * Takes the text of a comment that has a line to itself, without its marker. One like {@code data 2 5} above the
     * first gate makes the circuit an encoder, and so does a bare {@code data} above the first qudit. A comment is never
     * an error, so a list that does not fit the circuit is only a comment.
     */
    public void comment(String text) {
        if (data.isEmpty() && !hasGates) {
            data = EncoderLines.parseData(text).filter(inputs -> !inputs.isEmpty() || qudits == 0);
        }
    }

    /** Notes a register. lpc writes only {@code q}, so above any other a bare {@code data} was a heading. */
    public void register(String name) {
        data = data.filter(inputs -> !inputs.isEmpty() || name.equals("q"));
    }

    /** Notes a classical register by the key of its last bit. */
    public void declareBits(String lastBit) {
        if (sink instanceof StepCollector collector) collector.declareBits(lastBit);
    }

    /** Gives the warnings and the result. */
    public Content finish() {
        return finish(data.filter(inputs -> EncoderLines.fits(inputs, qudits)));
    }

    /** The same, for a format that states an encoder's input qudits outside of comments. */
    public Content finish(Optional<List<Integer>> inputs) {
        return result.apply(inputs);
    }
}
