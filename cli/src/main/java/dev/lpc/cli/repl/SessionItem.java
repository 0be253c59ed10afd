package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One declaration, typed or from the loaded file, with the text that it was written as. */
final class SessionItem {
    private final Declaration declaration;
    private final List<Span> spans;
    private final List<Token> tokens;

    private SessionItem(Declaration declaration, List<Span> spans) {
        this.declaration = declaration;
        this.spans = spans;
        this.tokens = spans.stream()
                .flatMap(span -> EntryTokens.of(span.text()).stream())
                .toList();
    }

    /** @param specialNames the {@linkplain Parser#isSpecialName special names} that the source can see */
    static List<SessionItem> parse(Source source, Set<String> specialNames, Consumer<Diagnostic> report) {
        // The names of one signature share its start.
        NavigableMap<Integer, List<Declaration>> byStart = Parser.file(source, specialNames, report).stream()
                .collect(Collectors.groupingBy(found -> found.span().start(), TreeMap::new, Collectors.toList()));
        List<SessionItem> items = new ArrayList<>();
        byStart.forEach((start, together) -> {
            int end = Objects.requireNonNullElse(
                    byStart.higherKey(start), source.text().length());
            Declaration last = together.get(together.size() - 1);
            for (Declaration one : together) items.add(new SessionItem(one, spans(one, last, source.span(start, end))));
        });
        return items;
    }

    /** Of {@code f, g :: T}, each name gets a signature of its own, so that one can be replaced without the other. */
    private static List<Span> spans(Declaration one, Declaration last, Span whole) {
        if (!(one instanceof Declaration.Signature own) || !(last instanceof Declaration.Signature nearest)) {
            return List.of(whole);
        }
        return List.of(
                own.name().span(), whole.source().span(nearest.name().span().end(), whole.end()));
    }

    static Set<String> subjects(Collection<SessionItem> items) {
        return items.stream().map(SessionItem::subject).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Declaration declaration() {
        return declaration;
    }

    List<Span> spans() {
        return spans;
    }

    Source source() {
        return declaration.span().source();
    }

    /** What it declares, as messages name it. Pieces with one subject are replaced together. */
    String subject() {
        if (declaration instanceof Declaration.Signature signature)
            return signature.name().name();
        if (declaration instanceof Declaration.Clause clause)
            return clause.name().name();
        if (declaration instanceof Declaration.Data data)
            return "data " + data.name().name();
        if (declaration instanceof Declaration.Import wanted) return "import \"" + wanted.path() + "\"";
        if (declaration instanceof Declaration.Dimension stated) return "dimension " + stated.value();
        return isAssertion() ? "assert" : "";
    }

    boolean isAssertion() {
        return declaration instanceof Declaration.Assert;
    }

    boolean isDefinition() {
        return declaration instanceof Declaration.Signature || declaration instanceof Declaration.Clause;
    }

    boolean contains(Span place) {
        return place.source().equals(source())
                && spans.stream().anyMatch(span -> span.start() <= place.start() && place.start() < span.end());
    }

    /** Its tokens, and each two that a hyphen joins. A data type's variables mention nothing. */
    Set<String> words() {
        if (declaration instanceof Declaration.Data) {
            Set<String> words = new HashSet<>(names());
            tokens.stream()
                    .map(Token::text)
                    .filter(text -> !Character.isLowerCase(text.codePointAt(0)))
                    .forEach(words::add);
            return words;
        }
        Set<String> words = tokens.stream().map(Token::text).collect(Collectors.toCollection(HashSet::new));
        for (int i = 1; i < tokens.size() - 1; i++) {
            if (tokens.get(i).kind() == TokenKind.MINUS)
                words.add(tokens.get(i - 1).text() + "-" + tokens.get(i + 1).text());
        }
        return words;
    }

    /** A word that every mention of the name has. */
    static String word(String name) {
        return name.substring(name.lastIndexOf('-', name.lastIndexOf('-') - 1) + 1);
    }

    /** Whether a subject is a plain name, which nothing can use without mentioning it. */
    static boolean isName(String subject) {
        return !subject.isEmpty()
                && (Character.isLetter(subject.codePointAt(0)) || subject.startsWith("_"))
                && !subject.contains(" ");
    }

    /** The names that it brings into scope, or else its subject. */
    List<String> names() {
        if (!(declaration instanceof Declaration.Data data)) return List.of(subject());
        return Stream.concat(Stream.of(data.name()), data.variants().stream().map(Declaration.Variant::name))
                .map(Declaration.Identifier::name)
                .toList();
    }

    boolean namesFile() {
        return EntryTokens.paths(tokens).findAny().isPresent();
    }
}
