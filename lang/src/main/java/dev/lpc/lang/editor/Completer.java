package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.syntax.Keywords;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import dev.lpc.types.NameInfo;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Works out what can be written at an offset. */
record Completer(Source source, TokenIndex words, Vocabulary vocabulary) {
    CompletionChoices at(int offset) {
        Optional<Token> touched = words.at(offset - 1);
        if (touched.filter(token -> takesNoName(token, offset)).isPresent())
            return new CompletionChoices(source.span(offset, offset), List.of(), List.of());
        Span typed = words.stem(offset, List.of());
        Optional<Token> previous = words.before(typed.start());
        if (previous.isEmpty() || startsDeclaration(typed.start(), previous.get())) {
            // One more clause of a definition can start here.
            List<NameInfo> own = vocabulary.at(-1, false).values().stream()
                    .filter(name -> isOwn(name) && name.kind() != NameInfo.Kind.CONSTRUCTOR)
                    .toList();
            return completions(words.stem(offset, own), own, Keywords.OF_DECLARATIONS);
        }
        // The scope of a gap is that of the token before it.
        int anchor = typed.start() < offset ? typed.start() : previous.get().start();
        boolean inType = startsType(previous.get()) || vocabulary.isInType(anchor);
        Collection<NameInfo> names = vocabulary.at(anchor, inType).values();
        return completions(words.stem(offset, names), names, inType ? Keywords.OF_TYPES : Keywords.OF_EXPRESSIONS);
    }

    /** The word that is being typed is no help as a suggestion for itself. */
    private CompletionChoices completions(Span typed, Collection<NameInfo> names, List<String> keywords) {
        List<CompletionChoices.DocumentedName> choices = names.stream()
                .filter(name -> !name.isOperator() && !isIntroducedAt(name, typed.start()))
                .sorted(Comparator.comparingInt(this::distance).thenComparing(NameInfo::text))
                .map(name -> new CompletionChoices.DocumentedName(name, vocabulary.documentation(name)))
                .toList();
        return new CompletionChoices(typed, choices, keywords);
    }

    /** Whether the offset lies in a comment, a string or a number. */
    private static boolean takesNoName(Token token, int offset) {
        boolean closed = token.kind() == TokenKind.STRING || token.text().startsWith("{-");
        return switch (token.kind()) {
            case COMMENT, FOREIGN_COMMENT, STRING -> !closed || offset < token.end();
            case INVALID, NUMERAL, DECIMAL -> true;
            default -> false;
        };
    }

    private boolean startsDeclaration(int offset, Token previous) {
        int line = source.lineStart(offset);
        return previous.end() <= line && offset - line <= words.margin();
    }

    /** A constructor is followed by types where it is declared. */
    private boolean startsType(Token token) {
        NameInfo named = vocabulary.at(token.start(), false).get(token.text());
        if (named != null && named.kind() == NameInfo.Kind.CONSTRUCTOR) return isIntroducedAt(named, token.start());
        return token.kind().startsType() || token.kind() == TokenKind.AT;
    }

    private boolean isIntroducedAt(NameInfo name, int offset) {
        Span place = name.place();
        return place != null && isOwn(name) && place.start() == offset;
    }

    private int distance(NameInfo name) {
        if (name.isBuiltIn()) return 3;
        return !isOwn(name) ? 2 : vocabulary.isGlobal(name) ? 1 : 0;
    }

    private boolean isOwn(NameInfo name) {
        Span place = name.place();
        return place != null && place.source().equals(source);
    }
}
