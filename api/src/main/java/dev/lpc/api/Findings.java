package dev.lpc.api;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.files.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the diagnostics of one call, each once, and turns them into its warnings or its exception. */
final class Findings {
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    Findings addAll(List<Diagnostic> diagnostics) {
        found.addAll(diagnostics);
        return this;
    }

    /** The warnings. If there is an error too, all of them are thrown. */
    List<Problem> accept() {
        if (found.stream().anyMatch(Diagnostic::isError)) throw rejection(null);
        return problems();
    }

    LpcException failure(DiagnosticException fault) {
        add(fault.diagnostic());
        return rejection(null);
    }

    /** The failure to {@code read} or {@code write} a file. */
    LpcException cannot(String action, Path file, IOException cause) {
        add(Diagnostic.error(
                Kind.INPUT, Problem.NOWHERE, "cannot " + action + " " + file + ": " + Failures.reason(cause)));
        return rejection(cause);
    }

    private LpcException rejection(@Nullable IOException cause) {
        return new LpcException(problems(), cause);
    }

    private List<Problem> problems() {
        return found.stream().map(Problem::new).toList();
    }
}
