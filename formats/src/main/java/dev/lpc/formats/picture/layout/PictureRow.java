package dev.lpc.formats.picture.layout;

import dev.lpc.formats.picture.layout.StepSymbol.Role;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * A stretch of all the wires that fits across a picture.
 *
 * @param frames the repeats that reach into it, outer ones first
 */
public record PictureRow(List<SymbolColumn> columns, List<RepeatFrame> frames, boolean isFirst, boolean isLast) {
    /** Symbols that share no wire and cross none of each other's. The width is in the picture's own unit. */
    public record SymbolColumn(List<StepSymbol> symbols, boolean endsLayer, int width) {
        /** The part of its width that is left blank after it. */
        public int gap(int betweenLayers) {
            return endsLayer ? betweenLayers : betweenLayers / 2;
        }
    }

    /**
     * The part of a repeat in one row.
     *
     * @param from the column of its start, or -1 if that is in an earlier row
     * @param to the column of its end, or the number of columns if that is in a later row
     * @param depth how many repeats lie around it
     */
    public record RepeatFrame(StepSymbol start, int from, int to, int depth) {}

    /** As few rows as the room allows, and those of about one width, so that the last is no stub. */
    static List<PictureRow> balanced(List<SymbolColumn> columns, int room) {
        int fewest = filled(columns, room).size();
        int tooNarrow = 0;
        int enough = Math.max(room, 0);
        while (enough - tooNarrow > 1) {
            int middle = (tooNarrow + enough) >>> 1;
            if (filled(columns, middle).size() == fewest) enough = middle;
            else tooNarrow = middle;
        }
        List<PictureRow> rows = new ArrayList<>();
        List<RepeatFrame> frames = List.of();
        List<List<SymbolColumn>> parts = filled(columns, enough);
        int before = 0;
        for (List<SymbolColumn> part : parts) {
            frames = frames(part, frames, before);
            rows.add(new PictureRow(part, frames, rows.isEmpty(), rows.size() == parts.size() - 1));
            before = part.size();
        }
        return rows;
    }

    private static List<List<SymbolColumn>> filled(List<SymbolColumn> columns, int room) {
        List<List<SymbolColumn>> rows = new ArrayList<>();
        int start = 0;
        long used = 0;
        for (int i = 0; i < columns.size(); i++) {
            if (i > start && used + columns.get(i).width() > room) {
                // The start of a repeat stays with its first step.
                boolean takesStart = i > start + 1
                        && columns.get(i - 1).symbols().get(0).role() == Role.REPEAT_START
                        && columns.get(i - 1).width() + columns.get(i).width() <= room;
                int end = takesStart ? i - 1 : i;
                rows.add(columns.subList(start, end));
                start = end;
                used = end < i ? columns.get(end).width() : 0;
            }
            used += columns.get(i).width();
        }
        rows.add(columns.subList(start, columns.size()));
        return rows;
    }

    private static List<RepeatFrame> frames(List<SymbolColumn> row, List<RepeatFrame> above, int columnsAbove) {
        Deque<RepeatFrame> open = new ArrayDeque<>();
        for (RepeatFrame frame : above) {
            if (frame.to == columnsAbove) open.push(new RepeatFrame(frame.start, -1, row.size(), frame.depth));
        }
        List<RepeatFrame> frames = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            StepSymbol symbol = row.get(i).symbols().get(0);
            if (symbol.role() == Role.REPEAT_START) open.push(new RepeatFrame(symbol, i, row.size(), open.size()));
            if (symbol.role() == Role.REPEAT_END) {
                RepeatFrame frame = open.pop();
                frames.add(new RepeatFrame(frame.start, frame.from, i, frame.depth));
            }
        }
        frames.addAll(open);
        frames.sort(Comparator.comparingInt(RepeatFrame::depth));
        return frames;
    }

    /** Where each column starts, and then where the last one ends. */
    public int[] offsets() {
        int[] offsets = new int[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++)
            offsets[i + 1] = offsets[i] + columns.get(i).width();
        return offsets;
    }

    public int width() {
        return columns.stream().mapToInt(SymbolColumn::width).sum();
    }

    public int symbols() {
        return columns.stream().mapToInt(column -> column.symbols().size()).sum();
    }
}
