package dev.lpc.api;

import dev.lpc.algebra.Dimension;
import java.util.ArrayList;
import java.util.List;

/** The lines that answer a comparison, which call each source by the name that the user knows it by. */
final class VerdictText {
    static final String PADDING = "`--pad` adds idle qudits to the narrower one.";

    final String first;
    final String second;
    private final List<String> lines = new ArrayList<>();

    VerdictText(String first, String second) {
        this.first = first;
        this.second = second;
    }

    void add(String line) {
        lines.add(line);
    }

    /** Shows what each source has. */
    void pair(String ofFirst, String ofSecond) {
        int width = Math.max(ofFirst.length(), ofSecond.length());
        add("  " + ofFirst + " ".repeat(width - ofFirst.length()) + "  in " + first);
        add("  " + ofSecond + " ".repeat(width - ofSecond.length()) + "  in " + second);
    }

    void dimensionsDiffer(Dimension ofFirst, Dimension ofSecond) {
        add("Different: their dimensions differ.");
        pair("dimension " + ofFirst, "dimension " + ofSecond);
        add("`-d` sets the dimension of a program, and of a file that states none.");
    }

    void introduceRepair() {
        add("To get " + second + ", follow " + first + " with:");
    }

    @Override
    public String toString() {
        return String.join("\n", lines);
    }
}
