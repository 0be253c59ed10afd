package dev.lpc.formatter;

import dev.lpc.syntax.TokenKind;
import java.util.List;

/** Gives each word its line and paragraph: the author's, without the blank lines that separate nothing. */
final class Breaks {
    private Breaks() {}

    static void apply(List<PlacedToken> words, String source) {
        for (int i = 1; i < words.size(); i++) {
            PlacedToken before = words.get(i - 1);
            PlacedToken word = words.get(i);
            int breaks = count(source.substring(before.token.end(), word.token.start()));
            boolean isBlankLine = breaks > 1 && !introduces(before) && !word.closes();
            word.line = before.line + (breaks > 0 || mustPart(before, word) ? 1 : 0);
            word.paragraph = before.paragraph + (isBlankLine ? 1 : 0);
        }
    }

    /** The text of a comment must not decide a column that carries meaning. */
    private static boolean mustPart(PlacedToken before, PlacedToken word) {
        if (!before.isComment()) return false;
        return count(before.text) > 0 || (word.startsLine() && (word.startsClause || word.is(TokenKind.SEMICOLON)));
    }

    private static boolean introduces(PlacedToken word) {
        return switch (word.kind()) {
            case WHERE, LET, DO, OF, THEN, ELSE, DEFINES, MULTIPLIES, HAS_TYPE, HAS_LINEAR_TYPE, ARROW -> true;
            default -> word.opens();
        };
    }

    private static int count(String text) {
        int breaks = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) breaks++;
        }
        return breaks;
    }
}
