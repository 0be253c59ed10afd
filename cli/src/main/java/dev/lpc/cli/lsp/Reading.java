package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.eval.Limits;
import dev.lpc.lang.editor.Analysis;
import java.util.ArrayList;
import java.util.List;

/** A buffer that has been parsed and type-checked with its imports. It belongs to one thread. */
record Reading(Project project, EditorWorkspace workspace, Analysis analysis) {
    static Reading of(Buffer buffer, Project project, Limits limits) {
        EditorWorkspace workspace = new EditorWorkspace(project.folder(), project.buffers(), project.builtIn());
        return new Reading(project, workspace, new Analysis(buffer.source(), workspace, limits));
    }

    /** These diagnostics and the warnings about loaded files, as the editor takes them. */
    List<org.eclipse.lsp4j.Diagnostic> problems(List<Diagnostic> diagnostics) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.addAll(analysis.inThisFile(workspace.warnings()));
        return Problems.of(all, workspace);
    }
}
