package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import dev.lpc.types.Name;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Works out what can be written at an offset. */
record Completer(Source source, Words words, Vocabulary vocabulary) {
    private static final List<String> DECLARATION_KEYWORDS = List.of("assert", "data", "dimension", "import");
    private static final List<String> TYPE_KEYWORDS = List.of("oplus");
    private static final List<String> EXPRESSION_KEYWORDS =
            List.of("auto", "case", "else", "if", "in", "in1", "in2", "let", "load", "of", "then", "where");

    Completions at(int offset) {
        Optional<Token> touched = words.at(offset - 1);
        if (touched.filter(token -> takesNoName(token, offset)).isPresent())
            return new Completions(source.span(offset, offset), List.of(), List.of());
        Span typed = source.span(touched.filter(Words::isWord).map(Token::start).orElse(offset), offset);
        Optional<Token> previous = words.before(typed.start());
        if (previous.isEmpty() || startsDeclaration(typed.start(), previous.get())) {
            // One more clause of a definition can start here.
            List<Name> own = vocabulary.at(-1, false).values().stream()
                    .filter(name -> isOwn(name) && name.kind() != Name.Kind.CONSTRUCTOR)
                    .toList();
            return completions(withHyphens(typed, own), own, DECLARATION_KEYWORDS);
        }
        // The scope of a gap is that of the token before it.
        int anchor = typed.start() < offset ? typed.start() : previous.get().start();
        boolean inType = startsType(previous.get()) || vocabulary.isInType(anchor);
        Collection<Name> names = vocabulary.at(anchor, inType).values();
        return completions(withHyphens(typed, names), names, inType ? TYPE_KEYWORDS : EXPRESSION_KEYWORDS);
    }

    /** The word that is being typed is no help as a suggestion for itself. */
    private Completions completions(Span typed, Collection<Name> names, List<String> keywords) {
        List<Completions.Choice> choices = names.stream()
                .filter(name -> !name.isOperator() && !isIntroducedAt(name, typed.start()))
                .sorted(Comparator.comparingInt(this::distance).thenComparing(Name::text))
                .map(name -> new Completions.Choice(name, vocabulary.documentation(name)))
                .toList();
        return new Completions(typed, choices, keywords);
    }

    /** Whether the offset lies in a comment, a string or a number. */
    private static boolean takesNoName(Token token, int offset) {
        boolean closed = token.kind() == TokenKind.STRING || token.text().startsWith("{-");
        return switch (token.kind()) {
            case COMMENT, FOREIGN_COMMENT, STRING -> !closed || offset < token.end();
            case INVALID, NUMERAL -> true;
            default -> false;
        };
    }

    private boolean startsDeclaration(int offset, Token previous) {
        int line = Lines.start(source.text(), offset);
        return previous.end() <= line && offset - line <= words.margin();
    }

    /** A constructor is followed by types where it is declared. */
    private boolean startsType(Token token) {
        Name named = vocabulary.at(token.start(), false).get(token.text());
        if (named != null && named.kind() == Name.Kind.CONSTRUCTOR) return isIntroducedAt(named, token.start());
        return token.kind() == TokenKind.HAS_TYPE
                || token.kind() == TokenKind.HAS_LINEAR_TYPE
                || token.kind() == TokenKind.AT;
    }

    /** {@code control-p} is the start of one word if a name starts that way, and otherwise a difference. */
    private Span withHyphens(Span typed, Collection<Name> names) {
        Span longest = typed;
        for (int start = typed.start(); source.text().startsWith("-", start - 1); ) {
            Token part = words.at(start - 2).filter(Words::isWord).orElse(null);
            if (part == null) break;
            start = part.start();
            Span longer = source.span(start, typed.end());
            if (names.stream().anyMatch(name -> name.text().startsWith(longer.text()))) longest = longer;
        }
        return longest;
    }

    private boolean isIntroducedAt(Name name, int offset) {
        Span place = name.place();
        return place != null && isOwn(name) && place.start() == offset;
    }

    private int distance(Name name) {
        if (name.isBuiltIn()) return 3;
        return !isOwn(name) ? 2 : vocabulary.isGlobal(name) ? 1 : 0;
    }

    private boolean isOwn(Name name) {
        Span place = name.place();
        return place != null && place.source().equals(source);
    }
}
