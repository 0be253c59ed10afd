package dev.lpc.bench.speed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A Markdown table with padded cells, which reads as well in a terminal as on a page. */
final class Table {
    private static final String MISSING = "-";

    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        add(headings);
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    static String time(double seconds) {
        if (Double.isNaN(seconds)) return MISSING;
        if (seconds < 1e-6) return number(seconds * 1e9) + " ns";
        if (seconds < 1e-3) return number(seconds * 1e6) + " µs";
        return seconds < 1 ? number(seconds * 1e3) + " ms" : number(seconds) + " s";
    }

    /** Three significant digits. */
    static String number(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString()
                : MISSING;
    }

    static String count(int value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        StringBuilder text = new StringBuilder();
        for (int r = 0; r < rows.size(); r++) {
            for (int i = 0; i < widths.length; i++) {
                String format = "| %" + (i == 0 ? "-" : "") + widths[i] + "s ";
                text.append(format.formatted(rows.get(r).get(i)));
            }
            text.append("|\n");
            if (r == 0) text.append(rule(widths));
        }
        return text.append('\n').toString();
    }

    private static String rule(int[] widths) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> "-".repeat(widths[i] + 1) + (i == 0 ? "-" : ":"))
                .collect(Collectors.joining("|", "|", "|\n"));
    }
}
