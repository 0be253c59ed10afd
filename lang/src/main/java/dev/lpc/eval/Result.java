package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.process.QuantumProcess;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value of an expression. After an error there are only diagnostics.
 *
 * @param diagnostics the errors and warnings of the program and of the expression
 * @param text the value as users read it, with no final line break; only if that was asked for
 * @param clifford the value, if it is a Clifford
 * @param partial the written images, if the Clifford was completed from them
 * @param process the value, if it is a process
 */
public record Result(
        List<Diagnostic> diagnostics,
        @Nullable String text,
        @Nullable Clifford clifford,
        @Nullable PartialClifford partial,
        @Nullable QuantumProcess process) {

    public static Result failure(List<Diagnostic> diagnostics) {
        return new Result(List.copyOf(diagnostics), null, null, null, null);
    }
}
