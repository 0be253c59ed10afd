package dev.lpc.syntax;

/**
 * A word or symbol of the source.
 *
 * @param text a name in its ASCII spelling, a string without its quotes, or else the text as written
 * @param column the place in its line, from 0, with tabs expanded
 * @param startsLine whether only blanks and comments stand before it in its line
 */
public record Token(TokenKind kind, int start, int end, String text, int column, boolean startsLine) {
    boolean is(TokenKind wanted) {
        return kind == wanted;
    }

    /** Whether it is this name, which has a meaning in some places without being a keyword. */
    boolean isWord(String word) {
        return kind == TokenKind.LOWER && text.equals(word);
    }

    /** Some of its characters as a token of their own. */
    Token part(TokenKind partKind, int from, int to) {
        return new Token(partKind, start + from, start + to, text.substring(from, to), column + from, false);
    }

    boolean touches(Token next) {
        return end == next.start;
    }
}
