package dev.lpc.formats.picture.layout;

import java.util.List;

/** A stretch of all the wires that fits across a picture. */
public record Row(List<Column> columns, boolean isFirst, boolean isLast) {
    /** Symbols that share no wire and cross none of each other's. The width is in the picture's own unit. */
    public record Column(List<Symbol> symbols, int width) {}

    public int width() {
        return columns.stream().mapToInt(Column::width).sum();
    }

    public int symbols() {
        return columns.stream().mapToInt(column -> column.symbols().size()).sum();
    }
}
