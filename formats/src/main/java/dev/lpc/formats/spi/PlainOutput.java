package dev.lpc.formats.spi;

import dev.lpc.circuit.Operation;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;

/**
 * Takes the steps that {@link PlainSteps#write} hands on. Outcomes count from 0 in time order. The body of a folded
 * repeat comes once, with the outcomes of its first round. A method needs a body only if the format has its step.
 */
public interface PlainOutput {
    void unitary(UnitaryStep step) throws IOException;

    /** Puts a qudit in |0>. */
    void reset(int qudit) throws IOException;

    /** Measures Z. The step has the key, and the chance of a misread. */
    void measure(int qudit, long outcome, Step.Measure step) throws IOException;

    void tick(Step.Tick tick) throws IOException;

    /**
     * Applies a power of X or of Z as many times as an outcome says.
     *
     * @param countsBack whether each further round of a folded repeat takes the outcome that is one round later
     */
    default void correct(Operation pauli, long outcome, boolean countsBack) throws IOException {
        throw new IllegalArgumentException("cannot write feedback");
    }

    /** Noise, a detector or the like, which this many outcomes precede. */
    default void other(Step step, long recorded) throws IOException {
        throw new IllegalArgumentException("cannot write " + step);
    }

    /** Starts a folded repeat, which this many outcomes precede. Its body is plain. */
    default void beginRepeat(Step.Repeat repeat, long recorded) throws IOException {
        throw new IllegalArgumentException("cannot fold a repeat");
    }

    default void endRepeat() throws IOException {}
}
