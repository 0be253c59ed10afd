package dev.lpc.formats.picture.svg;

import dev.lpc.diagnostic.Glyphs;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import java.util.Locale;

/** The SVG of each mark, and the style that colours it. Lengths are in pixels. */
final class SvgMarks {
    /** A picture brings its own background, so it stays readable where the page's theme is not the system's. */
    static final String STYLE = """
            <style>
            .lpc text{font:14px system-ui,"Segoe UI",Helvetica,Arial,sans-serif;fill:#1f2328}
            .lpc .sheet{fill:#fff}
            .lpc .wire{stroke:#8c959f;stroke-width:1}
            .lpc .name,.lpc .more{fill:#59636e}
            .lpc .letter{text-anchor:middle;font-weight:500}
            .lpc .input{text-anchor:end}
            .lpc .power{font-size:11px}
            .lpc .line{fill:none;stroke:#1f2328;stroke-width:1.5;stroke-linecap:round}
            .lpc .dot{fill:#1f2328}
            .lpc .plus,.lpc .box{fill:#fff;stroke:#1f2328;stroke-width:1.5}
            .lpc .box{stroke-width:1}
            .lpc .x{fill:#fbd9a0}.lpc .y{fill:#a5dfc9}.lpc .z{fill:#b9dff6}.lpc .h,.lpc .f{fill:#fbf6c3}.lpc .s{fill:#f1d7e6}
            .lpc .label{font-size:10px;text-anchor:middle;fill:#59636e}.lpc .note{font-size:11px;fill:#59636e}
            .lpc .band,.lpc .reset{fill:#f0f3f6}.lpc .tick{stroke:#8c959f;stroke-dasharray:3 4}
            .lpc .frame{fill:none;stroke:#0969da;stroke-width:1.5}.lpc .count{font-size:12px;font-weight:600;fill:#0969da}
            .lpc .ring{fill:none;stroke:#1f2328}.lpc .small{font-size:11px}
            .lpc .noise{fill:#ffebe9;stroke:#cf222e;stroke-dasharray:3 2}.lpc .claim{fill:#f5edff;stroke:#8250df}
            @media (prefers-color-scheme:dark){
            .lpc text,.lpc .dot{fill:#e6edf3}
            .lpc .sheet,.lpc .plus,.lpc .box{fill:#0d1117}
            .lpc .wire{stroke:#6e7681}
            .lpc .name,.lpc .more{fill:#9198a1}
            .lpc .line,.lpc .plus,.lpc .box{stroke:#e6edf3}
            .lpc .x{fill:#7a4a00}.lpc .y{fill:#005c43}.lpc .z{fill:#0b4f7c}.lpc .h,.lpc .f{fill:#4f4a14}.lpc .s{fill:#66304f}
            .lpc .label,.lpc .note{fill:#9198a1}.lpc .band,.lpc .reset{fill:#1b222c}.lpc .ring{stroke:#e6edf3}
            .lpc .frame{stroke:#4493f8}.lpc .count{fill:#4493f8}
            .lpc .noise{fill:#3c1618;stroke:#f85149}.lpc .claim{fill:#2a1d47;stroke:#ab7df8}
            }
            </style>
            """;

    /** From the middle of a line of text down to its base. */
    static final int BASELINE = 5;

    private static final int HALF_BOX = 12;
    private static final int DIGIT = 7;

    /** Generous guesses at a character's width, since the reader's font is unknown. */
    static final int CHARACTER = 9;

    static final int SMALL_CHARACTER = 6;

    private static final int METER = 20;

    private SvgMarks() {}

    /** The start of a picture, up to its background. */
    static String start(String kind, long width, long height, String title, String description, String style) {
        String size = " width=\"" + width + "\" height=\"" + height + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"" + kind + "\" role=\"img\"" + size
                + " viewBox=\"0 0 " + width + " " + height + "\">\n<title>" + title + "</title>\n"
                + (description.isEmpty() ? "" : "<desc>" + XmlEscapes.escape(description) + "</desc>\n")
                + style + "<rect class=\"sheet\"" + size + " rx=\"8\"/>\n";
    }

    /** An even number, so that a mark is centred on a whole pixel. */
    static int width(WireMark mark) {
        int letters = mark.letter().length();
        int power = DIGIT * mark.exponent().length();
        int width = switch (mark.shape()) {
            case BOX, FEEDBACK -> 2 * HALF_BOX + (CHARACTER + 1) * (letters - 1) + power;
            case METER -> 2 * HALF_BOX + 4 + (CHARACTER + 1) * letters + power;
            case RESET -> 2 * HALF_BOX + 6 * (letters - 2) + 2;
            case NOISE, CLAIM -> Math.max(2 * HALF_BOX, 10 + DIGIT * letters) + power;
            case DOT, PLUS, CROSS -> 18;
            case BARRIER -> 4;
        };
        return width / 2 * 2;
    }

    static int labelWidth(String label) {
        return SMALL_CHARACTER * Glyphs.width(label);
    }

    static String of(WireMark mark, int x, long y) {
        int width = width(mark);
        return switch (mark.shape()) {
            case BOX -> box(tint(mark), width, x, y) + letter("letter", mark, x, y);
            case RESET -> box(" reset", width, x, y) + letter("letter", mark, x, y);
            case NOISE -> box(" noise", width, x, y) + letter("letter small", mark, x, y - 1);
            case CLAIM -> box(" claim", width, x, y) + letter("letter small", mark, x, y - 1);
            case FEEDBACK ->
                box(tint(mark), width, x, y)
                        + rect("ring", x - width / 2 + 2, y - HALF_BOX + 2, width - 4, 2 * HALF_BOX - 4, 2)
                        + letter("letter", mark, x, y);
            case METER ->
                box(tint(mark), width, x, y)
                        + path("line", x - width / 2 + HALF_BOX + 2, y, "m-9 5a9 9 0 0 1 18 0m-9 1l6-13")
                        + (mark.letter().isEmpty() ? "" : letter("letter", mark, x + METER / 2 + 1, y));
            case DOT -> circle("dot", x, y, 4);
            case PLUS -> circle("plus", x, y, 9) + path("line", x, y, "m-9 0h18m-9-9v18");
            case CROSS -> path("line", x, y, "m-6-6l12 12m0-12l-12 12");
            case BARRIER -> path("tick", x, y - 16, "v32");
        };
    }

    /** The class that colours a box by the first Pauli or gate in its name, after a blank. */
    static String tint(WireMark mark) {
        if (mark.shape() == Shape.RESET) return " reset";
        for (char letter : mark.letter().toCharArray()) {
            if ("XYZHFS".indexOf(letter) >= 0)
                return " " + String.valueOf(letter).toLowerCase(Locale.ROOT);
        }
        return "";
    }

    static String path(String kind, long x, long y, String steps) {
        return "<path class=\"" + kind + "\" d=\"M" + x + " " + y + steps + "\"/>";
    }

    static String circle(String kind, long x, long y, int radius) {
        return "<circle class=\"" + kind + "\" cx=\"" + x + "\" cy=\"" + y + "\" r=\"" + radius + "\"/>";
    }

    static String rect(String kind, long x, long y, long width, long height, int corner) {
        return "<rect class=\"" + kind + "\" x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height
                + "\" rx=\"" + corner + "\"/>";
    }

    /** Any text, which stays text. */
    static String text(String kind, long x, long y, String text) {
        return text.isEmpty() ? "" : markup(kind, x, y, XmlEscapes.escape(text));
    }

    static String letter(String kind, WireMark mark, long x, long y) {
        if (mark.exponent().isEmpty()) return markup(kind, x, y, mark.letter());
        String power = "<tspan class=\"power\" dy=\"-5\">" + mark.exponent().replace('-', '−') + "</tspan>";
        return markup(kind, x, y + 1, mark.letter() + power);
    }

    private static String markup(String kind, long x, long y, String markup) {
        return "<text class=\"" + kind + "\" x=\"" + x + "\" y=\"" + (y + BASELINE) + "\">" + markup + "</text>";
    }

    private static String box(String tint, int width, int x, long y) {
        return rect("box" + tint, x - width / 2, y - HALF_BOX, width, 2 * HALF_BOX, 4);
    }
}
