package dev.lpc.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The keywords by where they can stand, each list in alphabetical order. */
public final class Keywords {
    /** {@code dimension} is a keyword only here, and an ordinary name to the lexer. */
    public static final List<String> OF_DECLARATIONS = List.of("assert", "data", "dimension", "import");

    public static final List<String> OF_TYPES = List.of(TokenKind.OPLUS.spelling());

    public static final List<String> OF_EXPRESSIONS = Arrays.stream(TokenKind.values())
            .filter(TokenKind::isKeyword)
            .map(TokenKind::spelling)
            .filter(word -> !OF_DECLARATIONS.contains(word) && !OF_TYPES.contains(word))
            .sorted()
            .toList();

    private Keywords() {}

    public static Stream<String> all() {
        return Stream.of(OF_DECLARATIONS, OF_TYPES, OF_EXPRESSIONS).flatMap(List::stream);
    }

    public static boolean opensDeclaration(Token token) {
        return !token.is(TokenKind.STRING) && OF_DECLARATIONS.contains(token.text());
    }
}
