package dev.lpc.diagnostic;

/** Makes text from users' files safe to show in a terminal, and measures it so that marks line up under it. */
public final class Glyphs {
    private static final String TAB = "    ";

    /** The first and last code point of each block that terminals draw two cells wide. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2329, 0x232A, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private Glyphs() {}

    /** Expands tabs, and spells out characters that are invisible or would steer the terminal. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (c == '\t') shown.append(TAB);
            else if (isInvisible(c)) shown.append("<U+%04X>".formatted(c));
            else shown.appendCodePoint(c);
        });
        return shown.toString();
    }

    /** The number of terminal cells that {@link #visible} text takes. */
    public static int width(String text) {
        return visible(text).codePoints().map(Glyphs::cells).sum();
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.SURROGATE
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR
                // XML forbids these two.
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    private static int cells(int c) {
        int type = Character.getType(c);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) return 0;
        for (int i = 0; i < WIDE.length; i += 2) {
            if (WIDE[i] <= c && c <= WIDE[i + 1]) return 2;
        }
        return 1;
    }
}
