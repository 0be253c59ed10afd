package dev.lpc.lang.editor;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.eval.Limits;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Settings;
import dev.lpc.lang.Workspace;
import dev.lpc.syntax.TokenKind;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file in an editor. Errors in it, and half-typed declarations, leave the rest usable. Use it from one
 * thread at a time, with the stack that the parser needs.
 */
public final class Analysis {
    /** Small enough for an answer that the user waits for, even if the program does not end. */
    public static final Limits BRIEF = new Limits(5_000_000, 100_000, 4096);

    private final Source source;
    private final Settings settings;
    private final Workspace workspace;
    private final Program program;
    private @Nullable Navigator navigator;

    /** Reads a file and its imports. The limits bound each evaluation, by {@link #check} and by {@link #describe}. */
    public Analysis(Source source, Workspace workspace, Limits limits) {
        this.source = source;
        this.settings = new Settings(null, limits);
        this.workspace = workspace;
        this.program = Program.read(source, settings, workspace);
    }

    /** Where a source first names a file, in an {@code import} or a {@code load}. */
    public static Span placeOf(String path, Source source) {
        return new TokenIndex(source)
                .code().stream()
                        .filter(token ->
                                token.kind() == TokenKind.STRING && token.text().equals(path))
                        .map(token -> source.span(token.start(), token.end()))
                        .findFirst()
                        .orElse(source.span(0, 0));
    }

    /** What is found without evaluating, each at a place in this file. */
    public List<Diagnostic> diagnostics() {
        return inThisFile(program.diagnostics());
    }

    /** What {@code lpc check} finds, each at a place in this file. Interrupting the thread cuts it short. */
    public List<Diagnostic> check() {
        return inThisFile(program.check(Proofs.SKIPPED).diagnostics());
    }

    /** Moves the diagnostics of other files to the places in this one that lead to them. */
    public List<Diagnostic> inThisFile(List<Diagnostic> found) {
        return program.isPrelude() ? List.of() : new Relocation(source, program.imports()).inMainFile(found);
    }

    public Optional<Description> describe(int offset) {
        return navigator().describe(offset);
    }

    /** Where the name at an offset is introduced, or the start of the file that is imported there. */
    public Optional<Span> definition(int offset) {
        return navigator().definition(offset);
    }

    public CompletionChoices complete(int offset) {
        if (!navigator().words().mayStartStatement(offset))
            return new Completer(source, navigator().words(), navigator().vocabulary()).at(offset);
        // Only the parser knows to which block a new line belongs, and it needs a word there.
        Source begun = Source.of(
                source.name(),
                source.text().substring(0, offset) + "x" + source.text().substring(offset));
        TokenIndex words = new TokenIndex(begun);
        Vocabulary vocabulary = new Vocabulary(begun, words, readInstead(begun), this::readInstead);
        CompletionChoices choices = new Completer(begun, words, vocabulary).at(offset + 1);
        return new CompletionChoices(source.span(offset, offset), choices.names(), choices.keywords());
    }

    public List<Outline.Item> outline() {
        return navigator().vocabulary().outline();
    }

    /** Most versions of a file are only checked, so this waits for the first question. */
    private Navigator navigator() {
        if (navigator == null) {
            TokenIndex words = new TokenIndex(source);
            navigator =
                    new Navigator(source, words, new Vocabulary(source, words, program, this::readInstead), program);
        }
        return navigator;
    }

    /** Reads another text as if it lay where this file does. */
    private Program readInstead(Source other) {
        return Program.read(other, settings, new Workspace() {
            @Override
            public Source source(Source from, String path) throws IOException {
                return workspace.source(from.equals(other) ? source : from, path);
            }

            @Override
            public Clifford load(Source from, String path, Dimension dimension) throws IOException {
                return workspace.load(from.equals(other) ? source : from, path, dimension);
            }
        });
    }
}
