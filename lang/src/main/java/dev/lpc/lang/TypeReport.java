package dev.lpc.lang;

import dev.lpc.diagnostic.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of an expression.
 *
 * @param diagnostics those of the expression; if it only uses a faulty definition, those of the program
 * @param type as users write it, unless there is an error
 */
public record TypeReport(
        List<Diagnostic> diagnostics, @Nullable String type) {}
