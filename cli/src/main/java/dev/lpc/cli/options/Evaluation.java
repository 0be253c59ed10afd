package dev.lpc.cli.options;

import dev.lpc.algebra.Clifford;
import dev.lpc.cli.io.Session;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.formats.spi.Content;
import dev.lpc.lang.Program;
import dev.lpc.lang.Result;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a program into the Clifford that a command works on. */
public final class Evaluation {
    private Evaluation() {}

    /**
     * The value of an expression, or of {@code main} if there is none. It is empty once an error has been reported.
     *
     * @param ways how this command lets users choose an expression
     */
    public static Optional<Input.Data> clifford(
            Input.Code code, @Nullable String chosen, String ways, InputOptions input, Session session) {
        Program program = input.read(code, session);
        if (!session.reporter().accepts(program.diagnostics())) return Optional.empty();
        Source expression = Arguments.expression(chosen == null ? "main" : chosen);
        Result result = program.compile(expression);
        if (chosen == null && result.diagnostics().stream().anyMatch(found -> isUndefined(expression, found))) {
            session.reporter().report(noMain(code.source(), ways));
            return Optional.empty();
        }
        if (!session.reporter().accepts(result.diagnostics())) return Optional.empty();
        Clifford clifford = Objects.requireNonNull(result.clifford());
        Content content =
                result.partial() == null ? Content.of(clifford) : new Content.Partial(result.partial(), clifford);
        Source origin = chosen == null ? code.source() : expression;
        return Optional.of(new Input.Data(content, origin.span(0, 0), code.provenance(expression)));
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
