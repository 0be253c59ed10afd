package dev.lpc.process;

import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Span;
import java.util.function.Supplier;

/**
 * Takes the steps of a process in order, each with the place where it is written. A place is worked out only if a
 * message needs it, which may be much later. Any method may refuse with a {@link DiagnosticException}.
 */
public interface StepSink {
    /** Grows the register to this width. A step may use only the qudits that are there. */
    void widen(int qudits);

    /** Announces a gate on a qudit. A reader may hold gates back and add their product later, or find it to be none. */
    void touch(int qudit, Supplier<Span> place);

    /** Adds one gate, which is far cheaper than a step for it. */
    void add(Operation gate, Supplier<Span> place);

    void add(PlacedStep step);

    /** Starts a {@link Step.Repeat} whose body is still to come. */
    void beginRepeat(long count, String tag, Supplier<Span> place);

    /** Ends the innermost repeat that is open. */
    void endRepeat();
}
