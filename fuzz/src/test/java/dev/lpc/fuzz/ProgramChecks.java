package dev.lpc.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.diagnostic.Source;
import dev.lpc.eval.Limits;
import dev.lpc.eval.Result;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Settings;
import dev.lpc.lang.Workspace;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The programs that fuzzing starts from, and what must hold for any text at all. */
final class ProgramChecks {
    private static final Settings SMALL = new Settings(null, new Limits(20_000, 200, 32));

    /** No import exists, and every loaded file holds the same Clifford. */
    private static final Workspace NO_DISK = new Workspace() {
        @Override
        public Source source(Source from, String path) throws IOException {
            throw new IOException("no such file");
        }

        @Override
        public Clifford load(Source from, String path, Dimension dimension) {
            return Clifford.random(dimension, 2, new Random(1));
        }
    };

    private ProgramChecks() {}

    /** The prelude, the examples and the programs of the other tests. */
    static List<String> seeds() {
        return Stream.of("../examples", "../lang/src", "../cli/src/test")
                .flatMap(folder -> Golden.files(Path.of(folder), ".lpc").stream())
                .map(Golden::read)
                .toList();
    }

    /** Checks a program and prints its {@code main}. Nothing may be thrown, and a failure must come with an error. */
    static void exercise(Source source) {
        Program program = Program.read(source, SMALL, NO_DISK);
        // Proofs take most of the time, so only some programs get them.
        boolean proving = source.text().length() % 16 == 0;
        render(program.check(proving ? Proofs.REQUIRED : Proofs.SKIPPED).diagnostics());
        if (program.diagnostics().stream().anyMatch(Diagnostic::isError)) return;
        Result result = program.evaluate(Source.of("-e", "main"));
        render(result.diagnostics());
        assertThat(result.diagnostics().stream().anyMatch(Diagnostic::isError))
                .as("there is an error exactly if there is no value")
                .isEqualTo(result.text() == null);
    }

    static void render(List<Diagnostic> diagnostics) {
        for (Diagnostic diagnostic : diagnostics) {
            assertThat(Renderer.PLAIN.render(diagnostic)).contains(diagnostic.isError() ? "error[" : "warning[");
        }
    }
}
