package dev.lpc.formatter;

import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.PhraseKind;
import dev.lpc.syntax.Token;
import dev.lpc.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/** A token or a comment, and the place that the passes give it. */
final class PlacedToken implements LayoutNode {
    final Token token;
    /** The spelling that the author chose. */
    final String text;

    final @Nullable PlacedToken previous;

    /** The innermost group that holds it. */
    @Nullable
    TokenGroup parent;

    boolean startsClause;

    /** Its line, where a block comment counts as one line and a blank line as none. */
    int line;
    /** How many blank lines there are above it. */
    int paragraph;
    /** The spaces before it, unless it is the first of its line. */
    int gap;

    int column;

    PlacedToken(Token token, String source, @Nullable PlacedToken previous) {
        this.token = token;
        this.text = spelling(token, source);
        this.previous = previous;
    }

    /** The blanks at the end of a line are no part of its comment. */
    static String spelling(Token token, String source) {
        int end = token.end();
        while (source.charAt(end - 1) == ' ' || source.charAt(end - 1) == '\t') end--;
        return source.substring(token.start(), end);
    }

    @Override
    public PlacedToken first() {
        return this;
    }

    @Override
    public PlacedToken last() {
        return this;
    }

    TokenKind kind() {
        return token.kind();
    }

    boolean isComment() {
        return kind() == TokenKind.COMMENT;
    }

    boolean isIn(PhraseKind form) {
        return parent != null && parent.form() == form;
    }

    boolean opens() {
        return kind().opens() || (is(TokenKind.LESS) && isIn(PhraseKind.PHASE));
    }

    boolean closes() {
        return kind().closes() || (is(TokenKind.GREATER) && isIn(PhraseKind.PHASE));
    }

    /** Whether it is a minus with no left operand. */
    boolean negates() {
        if (!is(TokenKind.MINUS)) return false;
        PlacedToken before = previousCode();
        return before == null
                || startsClause
                || switch (before.kind()) {
                    case LOWER, UPPER, NUMERAL, DECIMAL, STRING, WILDCARD, IN1, IN2, AUTO -> false;
                    default -> !before.kind().closes();
                };
    }

    @Nullable
    PlacedToken previousCode() {
        PlacedToken before = previous;
        while (before != null && before.isComment()) before = before.previous;
        return before;
    }

    int width() {
        return Lexer.columnAfter(text, 0);
    }

    int endColumn() {
        return Lexer.columnAfter(text, column);
    }
}
