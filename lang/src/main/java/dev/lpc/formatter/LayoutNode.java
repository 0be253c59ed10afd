package dev.lpc.formatter;

import dev.lpc.syntax.PhraseKind;
import dev.lpc.syntax.TokenKind;

/** A part of a program's text. Unlike the syntax tree, these keep every token. */
sealed interface LayoutNode permits PlacedToken, TokenGroup {
    PlacedToken first();

    PlacedToken last();

    default boolean is(PhraseKind form) {
        return this instanceof TokenGroup group && group.form() == form;
    }

    default boolean is(TokenKind kind) {
        return this instanceof PlacedToken word && word.kind() == kind;
    }

    /** Whether only comments stand before it in its line. That can carry meaning, so it never changes. */
    default boolean startsLine() {
        return first().token.startsLine();
    }

    /** Whether it is a statement, or has a head, a sign and a body. */
    default boolean isClause() {
        return is(PhraseKind.DECLARATION)
                || is(PhraseKind.BINDING)
                || is(PhraseKind.ALTERNATIVE)
                || is(PhraseKind.STATEMENT);
    }

    /** The qualifiers of a comprehension are placed by their bar. */
    default boolean isSeparator() {
        return is(PhraseKind.QUALIFIERS) || is(TokenKind.COMMA) || is(TokenKind.SEMICOLON) || is(TokenKind.BAR);
    }
}
