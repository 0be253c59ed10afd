package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Diagnostic;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Diagnostics in the protocol's terms. */
final class Problems {
    private Problems() {}

    static List<org.eclipse.lsp4j.Diagnostic> of(List<Diagnostic> diagnostics, EditorWorkspace workspace) {
        return diagnostics.stream()
                .map(diagnostic -> of(diagnostic, workspace))
                .distinct()
                .toList();
    }

    private static org.eclipse.lsp4j.Diagnostic of(Diagnostic diagnostic, EditorWorkspace workspace) {
        org.eclipse.lsp4j.Diagnostic problem = new org.eclipse.lsp4j.Diagnostic(
                Positions.range(diagnostic.at().span()),
                message(diagnostic),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "lpc",
                diagnostic.kind().id());
        problem.setRelatedInformation(diagnostic.related().stream()
                .flatMap(label -> workspace
                        .locate(label.span())
                        .map(location -> new DiagnosticRelatedInformation(location, label.text()))
                        .stream())
                .toList());
        return problem;
    }

    /** The protocol has no place of its own for a label, a note or a hint. */
    private static String message(Diagnostic diagnostic) {
        StringJoiner lines = new StringJoiner("\n").add(diagnostic.message());
        if (!diagnostic.at().text().isEmpty()) lines.add(diagnostic.at().text());
        diagnostic.notes().forEach(note -> lines.add("note: " + note));
        if (diagnostic.hint() != null) lines.add("hint: " + diagnostic.hint());
        return lines.toString();
    }
}
