package dev.lpc.cli.repl;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.files.FileWorkspace;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Settings;
import dev.lpc.runtime.Cancellation;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import dev.lpc.types.NameInfo;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loaded file and the typed declarations, read as one program. Most entries {@linkplain #amend amend} it in place.
 * Any other change gives a new one, which is read from the start.
 */
final class SessionProgram {

    private final ItemIndex items;
    private final JoinedSources joined = new JoinedSources();
    private final Source text;
    private final LoadedFile file;
    private final Settings settings;
    private final FileWorkspace workspace;
    private @Nullable Program program;
    private @Nullable List<NameInfo> names;
    private @Nullable Set<String> specialNames;
    private @Nullable Set<String> incomplete;

    /** The file alone, as it is written, with what it names read anew. Its items are right only if it has no errors. */
    SessionProgram(LoadedFile file, Settings settings, FileWorkspace files) {
        this.items = new ItemIndex(List.of());
        this.text = joined.copy(JoinedSources.PROGRAM, file.source().whole());
        this.file = file;
        this.settings = settings;
        this.workspace = files.forPrompt(file.paths());
        if (!text.text().isEmpty()) record(SessionItem.parse(file.source(), specialNames(), error -> {}));
    }

    private SessionProgram(List<SessionItem> items, LoadedFile file, Settings settings, FileWorkspace workspace) {
        this.items = new ItemIndex(items);
        this.text = joined.program(items);
        this.file = file;
        this.settings = settings;
        this.workspace = workspace;
    }

    /** These items in place of the ones with the same subjects. */
    SessionProgram with(List<SessionItem> added) {
        List<SessionItem> all = Stream.concat(except(SessionItem.subjects(added)), added.stream())
                .toList();
        return new SessionProgram(
                all,
                file,
                settings,
                added.stream().anyMatch(SessionItem::namesFile) ? workspace.forPrompt(file.paths()) : workspace);
    }

    SessionProgram without(Set<String> subjects) {
        return new SessionProgram(except(subjects).toList(), file, settings, workspace);
    }

    /** Assertions are checked once. The values that were computed on the way are kept. */
    SessionProgram dropAssertions() {
        items.remove(Set.of("assert"));
        return this;
    }

    SessionProgram at(Dimension dimension) {
        return new SessionProgram(items.all(), file, new Settings(dimension, settings.limits()), workspace);
    }

    private Stream<SessionItem> except(Set<String> subjects) {
        return items.all().stream().filter(item -> !subjects.contains(item.subject()));
    }

    /** What must be checked to add these items: those that may use them, and then they. It is missing if that is all. */
    Optional<List<SessionItem>> affectedBy(List<SessionItem> added) {
        if (!added.stream().allMatch(this::canAmend)) return Optional.empty();
        // Only its signature makes a name with a hyphen one word.
        Set<String> unsigned = specialNames(added);
        added.stream()
                .filter(item -> item.declaration() instanceof Declaration.Signature)
                .map(SessionItem::subject)
                .forEach(unsigned::remove);
        if (!unsigned.isEmpty()) return Optional.empty();
        Set<String> defined = added.stream()
                .filter(item -> !item.isAssertion())
                .flatMap(item -> item.names().stream())
                .collect(Collectors.toSet());
        return items.usersOf(defined).map(users -> {
            users.removeAll(SessionItem.subjects(added));
            return Stream.concat(items.about(users).stream(), added.stream()).toList();
        });
    }

    private boolean canAmend(SessionItem item) {
        if (item.namesFile()) return false;
        if (item.declaration() instanceof Declaration.Data) return !items.has(item.subject());
        return item.isAssertion() || item.isDefinition();
    }

    /**
     * Checks the {@linkplain #affectedBy affected} items, and takes the added ones on if the findings are accepted.
     */
    void amend(List<SessionItem> added, List<SessionItem> affected, Predicate<List<Diagnostic>> accepts) {
        Set<String> gaps = new HashSet<>();
        boolean accepted = program().amend(joined.program(affected), found -> {
            gaps.addAll(gaps(found));
            return accepts.test(restore(found));
        });
        if (!accepted) return;
        incomplete().removeAll(SessionItem.subjects(affected));
        incomplete().addAll(gaps);
        record(added.stream().filter(item -> !item.isAssertion()).toList());
    }

    private void record(List<SessionItem> added) {
        items.replace(added);
        specialNames().addAll(specialNames(added));
        names = null;
    }

    /** What would be found without evaluating, if these items were added. */
    List<Diagnostic> preview(List<SessionItem> added) {
        return affectedBy(added)
                .map(affected -> restore(program().preview(joined.program(affected))))
                .orElseGet(() -> with(added).diagnostics());
    }

    /** The definitions that have missing clauses. */
    Set<String> incomplete() {
        if (incomplete == null) incomplete = gaps(program().diagnostics());
        return incomplete;
    }

    /** The definitions that are reported to have missing clauses. */
    static Set<String> gaps(List<Diagnostic> found) {
        return found.stream()
                .filter(warning -> warning.reason() == Reason.MISSING_CLAUSES)
                .map(Diagnostic::subject)
                .collect(Collectors.toCollection(HashSet::new));
    }

    ItemIndex items() {
        return items;
    }

    Settings settings() {
        return settings;
    }

    LoadedFile file() {
        return file;
    }

    /** What it reports must go through {@link #restore}. */
    Program program() {
        if (program == null) {
            Program read = Program.read(text, settings, workspace);
            Cancellation.check();
            program = read;
        }
        return program;
    }

    List<Diagnostic> restore(List<Diagnostic> found) {
        return joined.restore(found);
    }

    /** What is found in a new program without evaluating. */
    List<Diagnostic> diagnostics() {
        return restore(program().diagnostics());
    }

    /** What {@code lpc check} would find in a new program. */
    List<Diagnostic> check() {
        return restore(program().check(Proofs.SKIPPED).diagnostics());
    }

    /** The same for one that was sound before these subjects changed. */
    List<Diagnostic> check(Set<String> changed) {
        if (diagnostics().stream().anyMatch(Diagnostic::isError)) return diagnostics();
        List<SessionItem> slice = items.around(changed);
        return (slice.size() == items.all().size() ? this : new SessionProgram(slice, file, settings, workspace))
                .check();
    }

    /** The subjects of the items that the errors point to: where each one stands, else where it was reached from. */
    static Set<String> blamed(List<Diagnostic> found, List<SessionItem> suspects) {
        Set<String> subjects = new LinkedHashSet<>();
        for (Diagnostic error : found) {
            if (!error.isError()) continue;
            Stream.concat(Stream.of(error.at()), error.related().stream())
                    .flatMap(label -> suspects.stream().filter(item -> item.contains(label.span())))
                    .findFirst()
                    .ifPresent(item -> subjects.add(item.subject()));
        }
        return subjects;
    }

    List<NameInfo> names() {
        if (names == null) names = program().names();
        return names;
    }

    /** The names that have a hyphen. Listing all names takes a check of the prelude, so it is done only for imports. */
    Set<String> specialNames() {
        if (specialNames == null) {
            specialNames = specialNames(items.all());
            if (text.text().contains("import"))
                names().stream()
                        .map(NameInfo::text)
                        .filter(Parser::isSpecialName)
                        .forEach(specialNames::add);
        }
        return specialNames;
    }

    private static Set<String> specialNames(List<SessionItem> items) {
        return items.stream()
                .filter(SessionItem::isDefinition)
                .map(SessionItem::subject)
                .filter(Parser::isSpecialName)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
