package dev.lpc.types;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.ir.DataType;
import dev.lpc.syntax.Desugarer;
import dev.lpc.syntax.ForeignSyntaxHints;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of one file. From high to low they rank: its own, its imported files', a built-in library's, the prelude's. */
final class Namespace {
    final Map<String, Referent> values = new LinkedHashMap<>();
    final Map<String, DataType> types = new LinkedHashMap<>();
    /** Where the types that are declared in a source have their names. */
    final Map<String, Span> typePlaces = new LinkedHashMap<>();
    /** The variables and {@code where} definitions that the checker has met. */
    final List<Referent> locals = new ArrayList<>();

    private final Source source;
    private final List<Namespace> imports;
    private final @Nullable Namespace prelude;
    private final @Nullable Namespace below;
    private boolean partial;

    Namespace(Source source, List<Namespace> imports, @Nullable Namespace prelude) {
        this(source, imports, prelude, null);
    }

    private Namespace(Source source, List<Namespace> imports, @Nullable Namespace prelude, @Nullable Namespace below) {
        this.source = source;
        this.imports = imports.stream()
                .sorted(Comparator.comparing(Namespace::isLibrary))
                .toList();
        this.prelude = prelude;
        this.below = below;
    }

    /** A namespace that sees all that this one does, and whose own names leave this one unchanged. */
    Namespace layer() {
        return new Namespace(source, imports, prelude, this);
    }

    /** Notes that an error has cost it some names, so that their uses are not reported too. */
    void markPartial() {
        partial = true;
    }

    Optional<Referent> value(String name, Span use) {
        if (name.startsWith(Desugarer.PRELUDE)) {
            Namespace owner = prelude == null ? this : prelude;
            return Optional.ofNullable(owner.values.get(name.substring(Desugarer.PRELUDE.length())));
        }
        return find(name, use, namespace -> namespace.values);
    }

    DataType type(String name, Span use) {
        return find(name, use, namespace -> namespace.types).orElseThrow(() -> {
            Set<String> candidates = new HashSet<>(TypeReader.BUILT_IN);
            visible().forEach(namespace -> candidates.addAll(namespace.types.keySet()));
            return unknown("type", name, use, candidates);
        });
    }

    /** Whether the name of one of the prelude's types still means it here. */
    boolean sees(DataType type) {
        return visible()
                .map(namespace -> namespace.types.get(type.name()))
                .filter(Objects::nonNull)
                .allMatch(type::equals);
    }

    boolean hasValue(String name) {
        return visible().anyMatch(namespace -> namespace.values.containsKey(name) && isVisible(namespace, name));
    }

    Set<String> valueNames() {
        return new HashSet<>(visibleValues().keySet());
    }

    /** Of a name that two imports define, this has the first. */
    Map<String, Referent> visibleValues() {
        return merged(namespace -> namespace.values);
    }

    Map<String, Span> visibleTypes() {
        return merged(namespace -> namespace.typePlaces);
    }

    private <T> Map<String, T> merged(Function<Namespace, Map<String, T>> table) {
        Map<String, T> all = new LinkedHashMap<>(table.apply(this));
        visible()
                .forEach(namespace -> table.apply(namespace).forEach((name, meaning) -> {
                    if (isVisible(namespace, name)) all.putIfAbsent(name, meaning);
                }));
        return all;
    }

    /** The error for a name that is not in scope. */
    RuntimeException unknown(String what, String name, Span use, Collection<String> candidates) {
        if (visible().anyMatch(namespace -> namespace.partial)) return new ErrorCollector.AlreadyReported();
        Diagnostic error = Diagnostic.error(Kind.NAME, use, "unknown " + what + " `" + name + "`");
        return new DiagnosticException(importedElsewhere(name)
                .or(() -> ForeignNames.advice(name))
                .or(() -> ForeignSyntaxHints.forKeyword(name))
                .or(() -> Suggestions.nearest(name, candidates).map(near -> "Did you mean `" + near + "`?"))
                .or(() -> ForeignNames.guess(name, use))
                .map(error::withHint)
                .orElse(error));
    }

    private Optional<String> importedElsewhere(String name) {
        return imports.stream()
                .flatMap(imported -> imported.imports.stream())
                .filter(further -> further.values.containsKey(name) || further.types.containsKey(name))
                .findFirst()
                .map(owner ->
                        "It is in " + owner.source.name() + ". Import that file here too: imports are not passed on.");
    }

    private <T> Optional<T> find(String name, Span use, Function<Namespace, Map<String, T>> table) {
        T own = table.apply(this).get(name);
        if (own != null) return Optional.of(own);
        if (below != null) return below.find(name, use, table);
        List<Namespace> owners = imports.stream()
                .filter(imported -> table.apply(imported).containsKey(name) && isVisible(imported, name))
                .toList();
        if (owners.size() > 1 && owners.get(0).isLibrary() == owners.get(1).isLibrary()) {
            throw new DiagnosticException(Diagnostic.error(Kind.NAME, use, "two imports define `" + name + "`")
                    .withNote("It is in " + owners.get(0).source.name() + " and in "
                            + owners.get(1).source.name() + ".")
                    .withHint("Rename one of them, or define `" + name + "` in this file."));
        }
        Namespace owner = owners.isEmpty() ? prelude : owners.get(0);
        return owner == null || !isVisible(owner, name)
                ? Optional.empty()
                : Optional.ofNullable(table.apply(owner).get(name));
    }

    private boolean isLibrary() {
        return source.isBuiltIn();
    }

    private static boolean isVisible(Namespace owner, String name) {
        return !owner.isLibrary() || !name.startsWith("_");
    }

    private Stream<Namespace> visible() {
        if (below != null) return Stream.concat(Stream.of(this), below.visible());
        return Stream.concat(Stream.concat(Stream.of(this), imports.stream()), Stream.ofNullable(prelude));
    }
}
