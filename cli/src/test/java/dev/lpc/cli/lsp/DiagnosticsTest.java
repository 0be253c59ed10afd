package dev.lpc.cli.lsp;

import static dev.lpc.cli.lsp.TestEditor.range;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosticsTest {
    private static final String SKEW = """
            skew :: Clifford Pauli
            skew |^ X ^| = X
            skew |^ Z ^| = X
            """;
    private static final String SPIN = "spin :: Int -> Int\nspin n = spin (n + 1)\n";

    private Path folder;
    private TestEditor editor;
    private String main;

    @BeforeEach
    void start(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.toRealPath().resolve("my [codes] #1"));
        editor = TestEditor.in(folder);
        main = uri("main.lpc");
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }

    @Test
    void staticErrorsComeFirstAndSymplecticOnesFollow() throws InterruptedException {
        editor.open(main, SKEW + "gate = hadamrd\n");
        Diagnostic unknown = editor.awaitPublished(main, first -> true).get(0);
        assertThat(message(unknown)).isEqualTo("unknown name `hadamrd`\nhint: Did you mean `hadamard`?");
        assertThat(unknown.getRange()).isEqualTo(range(3, 7, 14));
        Diagnostic skew = editor.awaitCodes(main, "not-symplectic", "name").get(0);
        assertThat(skew.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
        assertThat(message(skew)).endsWith("but commute (ω = 0)\nX0 -> +X");
        assertThat(skew.getRelatedInformation())
                .isNotEmpty()
                .allSatisfy(
                        related -> assertThat(related.getLocation().getUri()).isEqualTo(main));
        editor.close(main);
        editor.awaitCodes(main);
    }

    @Test
    void positionsCountUtf16UnitsWithAnyLineEnding() throws InterruptedException {
        editor.open(main, "\ufeffa = {- 😀 -} one\r\nb = 1\r𝒙 = two\n");
        assertThat(editor.awaitCodes(main, "name", "name"))
                .map(Diagnostic::getRange)
                .containsExactly(range(0, 14, 17), range(2, 5, 8));
        editor.change(main, List.of(new TextDocumentContentChangeEvent(range(0, 14, 99), "𝒙")));
        editor.awaitCodes(main, "name");
        assertThat(editor.definition(main, 0, 14)).containsExactly(new Location(main, range(2, 0, 2)));

        // A range may come with its ends swapped.
        editor.change(main, List.of(new TextDocumentContentChangeEvent(range(2, Integer.MAX_VALUE, 5), "2")));
        editor.awaitCodes(main);
    }

    @Test
    void anImportIsReadFromItsBufferWhileThatIsOpen() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a b.lpc"), "gate = qft\n");
        // The editor's spelling of a URI need not be Java's.
        String library = uri("a b.lpc").replace("%5B", "[").replace("%5D", "]").replace(".lpc", ".%6cpc");
        editor.open(main, "import \"a b.lpc\"\nmain = gate . other\n");
        editor.awaitCodes(main, "name");
        editor.open(library, "gate = qft\nother = phase\n");
        editor.awaitCodes(main);
        assertThat(editor.definition(main, 1, 15)).containsExactly(new Location(library, range(1, 0, 5)));
        editor.change(library, "gate = qft\nother = 1\n");
        editor.awaitCodes(main, "type");
        editor.close(library);
        editor.awaitCodes(main, "name");
    }

    @Test
    void anErrorInAnImportIsShownAtTheImport() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("near.lpc"), "import \"far.lpc\"\nf :: Clifford Pauli\nf |^ X ^| = Z\n");
        Files.writeString(folder.resolve("far.lpc"), SKEW.replace("\n", "\r\n"));
        editor.open(main, "\nimport \"near.lpc\"\n");
        Diagnostic error = editor.awaitCodes(main, "not-symplectic").get(0);
        assertThat(error.getRange()).isEqualTo(range(1, 0, 17));
        assertThat(message(error)).startsWith("far.lpc:");
        assertThat(error.getRelatedInformation().get(0).getLocation().getUri()).isEqualTo(uri("far.lpc"));
    }

    @Test
    void aCycleThroughAnUnsavedFileIsAnError() throws InterruptedException {
        editor.open(uri("new.lpc"), "import \"main.lpc\"\n");
        editor.open(main, "import \"new.lpc\"\nimport \".\"\n");
        List<Diagnostic> errors = editor.awaitCodes(main, "input", "input");
        assertThat(errors).map(Diagnostic::getRange).containsExactly(range(0, 0, 16), range(1, 0, 10));
        assertThat(message(errors.get(0))).contains("cycle", "\nnote: ", "\nhint: ");
    }

    @Test
    void changesOnTheDiskAreFollowed() throws IOException, InterruptedException {
        assertThat(TestEditor.await(editor.registration).toString()).contains("lpc", "stim");
        editor.open(main, "gate = load \"bell.stim\"\n");
        assertThat(message(editor.awaitCodes(main, "input").get(0))).startsWith("cannot read");
        Files.writeString(folder.resolve("bell.stim"), "H 0\nM 0\n");
        editor.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(
                        List.of(new FileEvent(uri("bell.stim"), FileChangeType.Created))));
        Diagnostic error = editor.awaitCodes(main, "not-clifford").get(0);
        assertThat(error.getRange()).isEqualTo(range(0, 12, 23));
        assertThat(error.getRelatedInformation().get(0).getLocation())
                .isEqualTo(new Location(uri("bell.stim"), range(1, 0, 1)));
        Files.writeString(folder.resolve("bell.stim"), "H 0\n");
        editor.documents().didSave(new DidSaveTextDocumentParams(new TextDocumentIdentifier(main)));
        editor.awaitCodes(main);
    }

    @Test
    void anUntitledBufferImportsFromTheWorkspace() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("parts.lpc"), "gate = qft\n");
        editor.open("untitled:Untitled-1", "import \"parts.lpc\"\nassert gate == phase\n");
        assertThat(editor.awaitCodes("untitled:Untitled-1", "assertion")).hasSize(1);
    }

    @Test
    void anEndlessProgramHoldsNothingUpAndIsNeverPublishedOnceStale() throws InterruptedException {
        String endless = IntStream.range(0, 8)
                .mapToObj(i -> "endless" + i + "  = spin 0\n")
                .collect(Collectors.joining());
        int stale = editor.open(main, SPIN + endless + SKEW);
        editor.awaitCodes(main, "not-symplectic");
        assertThat(editor.hover(main, 2, 0).getContents().getRight().getValue()).contains("endless0 :: Int");
        assertThat(editor.complete(main, 2, 13)).map(CompletionItem::getLabel).contains("spin");
        assertThat(editor.format(main)).isNotEmpty();
        // This one goes too deep for the brief run, so it can only be published once the stale run has ended.
        int fresh = editor.change(main, "down :: Int -> Int\ndown n = 1 + down n\ndeep = down 0\n");
        assertThat(message(editor.awaitCodes(main, "limit").get(0))).contains("500,000 calls deep");
        assertThat(editor.published)
                .map(PublishDiagnosticsParams::getVersion)
                .isSorted()
                .startsWith(stale, stale)
                .endsWith(fresh, fresh, fresh);
        assertThat(editor.published.toString()).doesNotContain("interrupted");
    }

    @Test
    void aCheckThatFillsTheMemoryIsStopped() throws IOException, InterruptedException {
        try (TestEditor frugal = new TestEditor(folder, 0).initialize(new ClientCapabilities())) {
            frugal.open(main, "endless = grow []\ngrow :: List Int -> Int\ngrow xs = grow (1 : xs)\n");
            Diagnostic error = frugal.awaitCodes(main, "limit").get(0);
            assertThat(message(error)).startsWith("this needs more memory than the editor may use");
            assertThat(error.getRange()).isEqualTo(range(0, 0, 7));
        }
    }

    private String uri(String name) {
        return folder.resolve(name).toUri().toString();
    }

    private static String message(Diagnostic diagnostic) {
        return diagnostic.getMessage().getLeft();
    }
}
