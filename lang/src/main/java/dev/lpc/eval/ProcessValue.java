package dev.lpc.eval;

import dev.lpc.diagnostic.Span;
import dev.lpc.process.QuantumProcess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A process that has not run yet. Each {@link ProcessRun} of it has its own outcomes. */
final class ProcessValue extends RuntimeValue {
    /** What running it does. */
    sealed interface Plan {}

    /** Records steps, and gives the result. */
    record Action(Function<ProcessRun, RuntimeValue> perform) implements Plan {}

    /** A {@code do}: a function of {@code ()} that gives the process to run, and the user's call that made it. */
    record DoBlock(RuntimeValue body, @Nullable Span site) implements Plan {}

    /** A statement and the rest of its block, which writes to the block's frame and so runs only once. */
    record Continued(
            ProcessValue first,
            Function<RuntimeValue, ProcessValue> rest,
            @Nullable Span site) implements Plan {}

    /** A run from the start, in which the outcomes count from 0. */
    record Recording(QuantumProcess process, RuntimeValue result, Object run) {}

    final int qudits;
    final Plan plan;
    private @Nullable Recording recording;

    ProcessValue(int qudits, Plan plan) {
        this.qudits = qudits;
        this.plan = plan;
    }

    /** This process on its own. It is an error if it uses outcomes of a process around it. */
    Recording recording(CallMachine machine) {
        if (recording == null) recording = ProcessRun.record(machine, this);
        return recording;
    }
}
