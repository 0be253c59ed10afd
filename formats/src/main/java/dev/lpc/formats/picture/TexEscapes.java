package dev.lpc.formats.picture;

import dev.lpc.formats.picture.layout.WireMark;

/** Spells names and users' text so that TeX prints them and runs none of them. */
final class TexEscapes {
    private static final String HARMLESS = " .,+-=()*";

    private TexEscapes() {}

    /** One small line, for text or for mathematics. What pdflatex may have no glyph for is spelt out. */
    static String label(String text) {
        if (text.isEmpty()) return "";
        StringBuilder tex = new StringBuilder("\\mbox{\\scriptsize\\ttfamily ");
        text.codePoints().forEach(c -> {
            if (c == '×') tex.append("$\\times$");
            else if (c == '†') tex.append("$\\dagger$");
            else if (c > '~') tex.append("<U+%04X>".formatted(c));
            else if (Character.isLetterOrDigit(c) || HARMLESS.indexOf(c) >= 0) tex.appendCodePoint(c);
            else tex.append("\\symbol{" + c + "}");
        });
        return tex.append('}').toString();
    }

    /** About how many characters a {@link #label} prints. */
    static int length(String text) {
        return text.codePoints().map(c -> c > '~' ? "<U+0000>".length() : 1).sum();
    }

    /** A mark's letter and power, as mathematics. */
    static String name(WireMark mark) {
        String letter = mark.letter();
        if (letter.startsWith("√")) letter = "\\sqrt{" + letter.substring(1) + "}";
        else if (letter.contains("_")) letter = letter.replace("_", "_{") + "}";
        else if (letter.contains("^")) letter = letter.replaceAll("\\^(-?\\d+)", "^{$1}");
        else if (letter.matches("[DL]\\d+|D\\[.*")) letter = letter.charAt(0) + "_{" + letter.substring(1) + "}";
        else if (letter.matches("DEP|CH\\d*|R.?")) letter = "\\mathrm{" + letter + "}";
        String power = mark.exponent().replace(WireMark.DAGGER, "\\dagger");
        return letter.replace("⟩", "\\rangle").replace("|+", "|{+}") + (power.isEmpty() ? "" : "^{" + power + "}");
    }
}
