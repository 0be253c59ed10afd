package dev.lpc.driver;

import dev.lpc.algebra.Clifford;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.lang.Program;
import dev.lpc.lang.Result;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The Clifford that an expression of a program stands for.
 *
 * @param content empty if one of the diagnostics is an error
 * @param origin the place to blame for what concerns the Clifford as a whole
 */
public record Compilation(List<Diagnostic> diagnostics, Optional<Content> content, Source expression, Span origin) {
    /** The source of an expression that is not in a file. */
    public static Source expression(String text) {
        return Source.of("<expression>", text);
    }

    /**
     * Compiles an expression, or {@code main} if none is chosen.
     *
     * @param ways how the caller lets users choose an expression
     */
    public static Compilation of(Program program, Source file, @Nullable String chosen, String ways) {
        Source expression = expression(chosen == null ? "main" : chosen);
        Span origin = (chosen == null ? file : expression).span(0, 0);
        Result result = program.compile(expression);
        List<Diagnostic> diagnostics = result.diagnostics().stream()
                .map(found -> chosen == null && isUndefined(expression, found) ? noMain(file, ways) : found)
                .toList();
        return new Compilation(diagnostics, content(result), expression, origin);
    }

    /** A compiled Clifford, with its written images if they leave a choice. It is empty after an error. */
    public static Optional<Content> content(Result result) {
        Clifford clifford = result.clifford();
        if (clifford == null) return Optional.empty();
        return Optional.of(
                result.partial() == null ? Content.of(clifford) : new Content.Partial(result.partial(), clifford));
    }

    private static boolean isUndefined(Source name, Diagnostic diagnostic) {
        return diagnostic.kind() == Kind.NAME && diagnostic.at().span().source().equals(name);
    }

    private static Diagnostic noMain(Source file, String ways) {
        if (file.text().isBlank()) {
            return Diagnostic.error(Kind.INPUT, file.span(0, 0), "this input is empty")
                    .withHint("Give a program, a circuit or a tableau. In a pipe, check the command that comes first.");
        }
        return Diagnostic.error(Kind.NAME, file.span(0, 0), "this program does not define `main`")
                .withHint("Define `main`, or say what to compile with " + ways + ".");
    }
}
