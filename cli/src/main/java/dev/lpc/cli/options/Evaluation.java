package dev.lpc.cli.options;

import dev.lpc.cli.io.Session;
import dev.lpc.driver.Compilation;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.lang.Program;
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
            Input.Code code, @Nullable String chosen, String ways, ProgramOptions input, Session session) {
        Program program = input.read(code, session);
        if (!session.reporter().accepts(program.diagnostics())) return Optional.empty();
        Compilation compiled = Compilation.of(program, code.source(), chosen, ways);
        compiled.diagnostics().forEach(session.reporter()::report);
        Provenance from = code.provenance(compiled.expression());
        return compiled.content().map(content -> new Input.Data(content, compiled.origin(), from));
    }
}
