package dev.lpc.formats.spi;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;

/** The ways to keep a user's text on one line of a circuit, where nothing in it can be taken for code. */
public enum Quoting {
    /** As in Stim, where {@code \C} is {@code ]} and {@code \B} is a backslash. */
    TAG("tag", '[', ']', "CBnr"),
    NAME("name", '"', '"', "\"\\nr");

    private final String noun;
    private final char open;
    private final char close;

    /** The characters that are escaped, and for each the letter that follows the backslash. */
    private final String escaped;

    private final String letters;

    Quoting(String noun, char open, char close, String letters) {
        this.noun = noun;
        this.open = open;
        this.close = close;
        this.escaped = close + "\\\n\r";
        this.letters = letters;
    }

    /** The text with its delimiters. Empty text needs none. */
    public String quote(String text) {
        if (text.isEmpty()) return "";
        StringBuilder quoted = new StringBuilder().append(open);
        for (int i = 0; i < text.length(); i++) {
            int escape = escaped.indexOf(text.charAt(i));
            if (escape < 0) quoted.append(text.charAt(i));
            else quoted.append('\\').append(letters.charAt(escape));
        }
        return quoted.append(close).toString();
    }

    /** The quoted text that starts at an offset, with its delimiters. It is empty if none starts there. */
    public Piece find(Line line, int start) {
        String text = line.text();
        if (start == text.length() || text.charAt(start) != open) return line.piece(start, start);
        for (int i = start + 1; i < text.length(); i++) {
            if (text.charAt(i) == close) return line.piece(start, i + 1);
            if (text.charAt(i) == '\\' && this == NAME) i++;
        }
        throw line.piece(start, text.length())
                .refusal(
                        Kind.SYNTAX,
                        "this " + noun + " is not closed",
                        "End it with `" + close + "` on the same line.");
    }

    /** The text that a result of {@link #find} stands for. */
    public String unquote(Piece quoted) {
        if (quoted.isEmpty()) return "";
        String line = quoted.line().text();
        StringBuilder text = new StringBuilder();
        for (int i = quoted.start() + 1; i < quoted.end() - 1; i++) {
            text.append(line.charAt(i) == '\\' ? unescape(quoted.line().piece(i, ++i + 1)) : line.charAt(i));
        }
        return text.toString();
    }

    private char unescape(Piece escape) {
        int index = letters.indexOf(escape.text().charAt(1));
        if (index >= 0) return escaped.charAt(index);
        throw escape.refusal(
                Kind.SYNTAX,
                "a " + noun + " has no escape " + escape.quoted(),
                "Write `\\%c` for `%c`, `\\%c` for a backslash, and `\\n` or `\\r` for a line's end."
                        .formatted(letters.charAt(0), close, letters.charAt(1)));
    }
}
