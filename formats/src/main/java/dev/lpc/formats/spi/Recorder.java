package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.StepCollector;
import dev.lpc.process.StepSink;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Where the readers of other tools' circuits put what they read. It limits the width, finds the data line, and hands the
 * steps to the {@link StepSink} that the options ask for.
 *
 * <p>A reader calls {@link #at} for each statement, then reports what the statement does. Any method that takes a
 * qudit widens the register to hold it, and may throw a {@link DiagnosticException} at the current place.
 */
public final class Recorder {
    private final Dimension dimension;
    private final StepSink sink;
    private final Function<Optional<List<Integer>>, Content> result;
    private IntFunction<String> names = qudit -> "qudit " + qudit;
    private Supplier<Span> place;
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
            CliffordPass pass = new CliffordPass(dimension, qudit -> names.apply(qudit));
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
        place = newPlace;
        return this;
    }

    /** Says what messages call each qudit, for a format in which qudits have names. */
    public void nameQudits(IntFunction<String> newNames) {
        names = newNames;
    }

    public Dimension dimension() {
        return dimension;
    }

    public int qudits() {
        return qudits;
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
        sink.add(gate, place);
    }

    /** Adds a step whose qudits are in the register already. */
    public void add(Step step) {
        sink.add(new PlacedStep(step, "", place));
    }

    public void reset(int qudit) {
        reset(qudit, ResetState.ZERO, false);
    }

    public void reset(int qudit, ResetState state, boolean isMeasured) {
        widen(qudit + 1L);
        QuditAxes target = state.axes(dimension, qudit);
        add(isMeasured ? new Step.Measure(target.z(), 0, true, "") : new Step.Reset(target));
    }

    /** Measures Z. */
    public void measure(int qudit) {
        measure(SparsePauli.single(dimension, qudit, 0, 1));
    }

    public void measure(SparsePauli pauli) {
        widen(Integer.toUnsignedLong(pauli.minQudits()));
        add(new Step.Measure(pauli));
    }

    /** Refuses a repeat that is too long to write out if it joins more qudits than this. */
    public void limitPowersTo(int width) {
        if (sink instanceof CliffordPass pass) pass.widestPower = width;
    }

    public void beginRepeat(long count) {
        sink.beginRepeat(count, "", place);
    }

    public void endRepeat() {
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

    /** Gives the warnings and the result. */
    public Content finish() {
        return result.apply(data.filter(inputs -> EncoderLines.fits(inputs, qudits)));
    }
}
