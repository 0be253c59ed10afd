package dev.lpc.cli.repl;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Settings;
import dev.lpc.syntax.Parser;
import dev.lpc.types.Name;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loaded file and the typed declarations, read as one program. A change gives a new scope. */
final class Scope {
    private final List<Piece> pieces;
    private final Collage collage;
    private final Settings settings;
    private final SessionWorkspace workspace;
    private @Nullable Program program;
    private @Nullable List<Name> names;

    private Scope(
            List<Piece> pieces,
            Collage collage,
            Settings settings,
            SessionWorkspace workspace,
            @Nullable Program program) {
        this.pieces = pieces;
        this.collage = collage;
        this.settings = settings;
        this.workspace = workspace;
        this.program = program;
    }

    /** The file alone, as it is written. Its pieces are right only if it has no errors. */
    static Scope ofFile(SessionWorkspace workspace, Settings settings) {
        Source source = workspace.file().source();
        Scope whole = new Scope(List.of(), Collage.program(source), settings, workspace, null);
        if (source.text().isEmpty()) return whole;
        List<Piece> pieces = Piece.parse(source, whole.hyphenated(), error -> {});
        return new Scope(pieces, whole.collage, settings, workspace, whole.program());
    }

    private static Scope of(List<Piece> pieces, Settings settings, SessionWorkspace workspace) {
        return new Scope(pieces, Collage.program(pieces), settings, workspace, null);
    }

    /** These pieces in place of the ones with the same subjects. */
    Scope with(List<Piece> added) {
        if (added.isEmpty()) return this;
        List<Piece> all =
                Stream.concat(except(Piece.subjects(added)), added.stream()).toList();
        return of(all, settings, added.stream().anyMatch(Piece::namesFile) ? workspace.afresh() : workspace);
    }

    Scope without(Set<String> subjects) {
        return of(except(subjects).toList(), settings, workspace);
    }

    /** Assertions are checked once. The values that were computed on the way are kept. */
    Scope withoutAssertions() {
        return new Scope(
                pieces.stream().filter(piece -> !piece.isAssertion()).toList(), collage, settings, workspace, program);
    }

    Scope at(Dimension dimension) {
        return of(pieces, new Settings(dimension, settings.limits()), workspace);
    }

    private Stream<Piece> except(Set<String> subjects) {
        return pieces.stream().filter(piece -> !subjects.contains(piece.subject()));
    }

    List<Piece> pieces() {
        return pieces;
    }

    Settings settings() {
        return settings;
    }

    LoadedFile file() {
        return workspace.file();
    }

    /** What it reports must go through {@link #restore}. */
    Program program() {
        if (program == null) program = Program.read(collage.source(), settings, workspace);
        return program;
    }

    List<Diagnostic> restore(List<Diagnostic> found) {
        return collage.restore(found);
    }

    /** What is found without evaluating. */
    List<Diagnostic> diagnostics() {
        return restore(program().diagnostics());
    }

    /** What {@code lpc check} would find. */
    List<Diagnostic> check() {
        return restore(program().check(Proofs.SKIPPED).diagnostics());
    }

    /** The same for a scope that was sound before these subjects changed. */
    List<Diagnostic> check(Set<String> changed) {
        if (diagnostics().stream().anyMatch(Diagnostic::isError)) return diagnostics();
        List<Piece> slice = Slice.around(changed, pieces);
        return (slice.size() == pieces.size() ? this : of(slice, settings, workspace)).check();
    }

    /** The subjects of the pieces that the errors point to: where each one stands, else where it was reached from. */
    static Set<String> blamed(List<Diagnostic> found, List<Piece> suspects) {
        Set<String> subjects = new LinkedHashSet<>();
        for (Diagnostic error : found) {
            if (!error.isError()) continue;
            Stream.concat(Stream.of(error.at()), error.related().stream())
                    .flatMap(label -> suspects.stream().filter(piece -> piece.contains(label.span())))
                    .findFirst()
                    .ifPresent(piece -> subjects.add(piece.subject()));
        }
        return subjects;
    }

    List<Name> names() {
        if (names == null) names = program().names();
        return names;
    }

    /** The names that have a hyphen. Listing all names takes a check of the prelude, so it is done only for imports. */
    Set<String> hyphenated() {
        Stream<String> all = collage.source().text().contains("import")
                ? names().stream().map(Name::text)
                : pieces.stream().filter(Piece::isDefinition).map(Piece::subject);
        return all.filter(Parser::isHyphenated).collect(Collectors.toSet());
    }
}
