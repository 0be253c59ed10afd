package dev.lpc.formats.picture.svg;

import static dev.lpc.formats.picture.svg.SvgMarks.CHARACTER;

import dev.lpc.diagnostic.Glyphs;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.PictureRow;
import dev.lpc.formats.picture.layout.PictureRow.RepeatFrame;
import dev.lpc.formats.picture.layout.PictureRow.SymbolColumn;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.List;

/** Draws a process along its wires as one {@code svg} element. Lengths are in pixels. */
public final class SvgDiagram {
    private static final int README_WIDTH = 840;
    private static final String ZERO = "|0⟩";
    private static final int MARGIN = 12;
    private static final int WIRE_HEIGHT = 34;
    private static final int LABEL_HEIGHT = 10;
    private static final int COLUMN_GAP = 10;
    private static final int ROW_GAP = 26;
    private static final int CAPTION_HEIGHT = 26;
    private static final int LINE_HEIGHT = 16;
    private static final int FRAME_INSET = 4;
    private static final int NARROWEST_FOOTNOTES = 320;

    private final CircuitLayout layout;
    private final int pitch;
    private final int wireStart;

    public SvgDiagram(CircuitLayout layout) {
        this.layout = layout;
        pitch = WIRE_HEIGHT + (layout.hasLabels() ? LABEL_HEIGHT : 0);
        wireStart = MARGIN + CHARACTER * (layout.nameLength() + layout.inputLength(ZERO) + 1);
    }

    /** Writes a whole file. */
    public void write(List<String> notes, Appendable out) throws IOException {
        draw(fold(usualWidth()), notes, out);
    }

    /** What a README shows without shrinking it, except that the rows of a tall circuit are square. */
    public int usualWidth() {
        return Math.max(README_WIDTH, pitch * layout.wires());
    }

    /** The rows of a picture that is at most this wide. */
    public List<PictureRow> fold(int width) {
        return layout.fold(width - wireStart - COLUMN_GAP - 2 * MARGIN, COLUMN_GAP, this::width);
    }

    private int width(StepSymbol symbol) {
        String label = layout.label(symbol);
        int width = symbol.role() == Role.REPEAT_START ? 7 * Glyphs.width(label) : SvgMarks.labelWidth(label);
        for (WireMark mark : symbol.marks()) width = Math.max(width, SvgMarks.width(mark));
        return Math.max(width, 2);
    }

    /** Draws the rows, which may be only the first ones. The notes describe the picture and are not visible. */
    public void draw(List<PictureRow> rows, List<String> notes, Appendable out) throws IOException {
        String caption = Captions.dimension(layout.process());
        int length = COLUMN_GAP
                + Math.max(
                        WIRE_HEIGHT,
                        rows.stream().mapToInt(PictureRow::width).max().orElse(0));
        int right = wireStart + length + (rows.size() == 1 && rows.get(0).isLast() ? 0 : MARGIN);
        int noteWidth = Math.max(right, NARROWEST_FOOTNOTES);
        List<List<String>> footnotes = rows.stream()
                .map(row -> layout.footnotes(row, (noteWidth - MARGIN) / (SvgMarks.SMALL_CHARACTER + 1)))
                .toList();
        if (footnotes.stream().anyMatch(lines -> !lines.isEmpty())) right = noteWidth;
        long top = caption.isEmpty() ? MARGIN : MARGIN + CAPTION_HEIGHT;
        long height = top + MARGIN - (rows.isEmpty() ? 0 : ROW_GAP);
        for (int i = 0; i < rows.size(); i++) height += height(rows.get(i), footnotes.get(i)) + ROW_GAP;
        int width = Math.max(right, MARGIN + CHARACTER * caption.length()) + MARGIN;
        String title = Captions.summary(layout.process());
        out.append(SvgMarks.start("lpc", width, height, title, String.join("; ", notes), SvgMarks.STYLE));
        if (!caption.isEmpty()) out.append(SvgMarks.text("name", MARGIN, MARGIN + CAPTION_HEIGHT / 2, caption) + "\n");
        for (int i = 0; i < rows.size(); i++) {
            Cancellation.check();
            PictureRow row = rows.get(i);
            long first = top + headroom(row);
            bands(row, first, out);
            wires(row, first, row.isLast() && !row.isFirst() ? row.width() + COLUMN_GAP : length, out);
            frames(row, first, length, out);
            symbols(row, first, out);
            long y = top + height(row, List.of()) - LINE_HEIGHT / 2;
            for (String line : footnotes.get(i)) {
                y += LINE_HEIGHT;
                out.append(SvgMarks.text("note", MARGIN, y, line) + "\n");
            }
            top += height(row, footnotes.get(i)) + ROW_GAP;
        }
        out.append("</svg>\n");
    }

    private long height(PictureRow row, List<String> footnotes) {
        return headroom(row) + (long) pitch * layout.wires() + inset(row, 0) + (long) LINE_HEIGHT * footnotes.size();
    }

    /** The room above the wires, for the counts of repeats and the tags of ticks. */
    private static int headroom(PictureRow row) {
        boolean hasHeading = row.columns().stream()
                .map(column -> column.symbols().get(0))
                .anyMatch(symbol -> symbol.divides() && !symbol.label().isEmpty());
        return inset(row, 0) + (hasHeading || !row.frames().isEmpty() ? LINE_HEIGHT : 0);
    }

    /** How far a frame at this depth stands out from the innermost. */
    private static int inset(PictureRow row, int depth) {
        return row.frames().isEmpty()
                ? 0
                : FRAME_INSET * (row.frames().get(row.frames().size() - 1).depth() - depth);
    }

    /** Shades each layer that takes several columns. */
    private void bands(PictureRow row, long top, Appendable out) throws IOException {
        int[] offsets = row.offsets();
        int from = 0;
        for (int i = 0; i < row.columns().size(); i++) {
            SymbolColumn column = row.columns().get(i);
            if (!column.endsLayer() && i + 1 < row.columns().size()) continue;
            if (i > from) {
                int width = offsets[i + 1] - column.gap(COLUMN_GAP) - offsets[from] + 6;
                int x = wireStart + COLUMN_GAP + offsets[from] - 3;
                out.append(SvgMarks.rect("band", x, top + 2, width, (long) pitch * layout.wires() - 4, 6) + "\n");
            }
            from = i + 1;
        }
    }

    private void wires(PictureRow row, long top, int length, Appendable out) throws IOException {
        for (int wire = 0; wire < layout.wires(); wire++) {
            long y = y(top, wire);
            out.append(SvgMarks.text("name", MARGIN, y, layout.name(wire)));
            if (row.isFirst())
                out.append(SvgMarks.text("input", wireStart - CHARACTER + 2, y, layout.input(wire, ZERO)));
            out.append(SvgMarks.path(layout.name(wire).isEmpty() ? "tick" : "wire", wireStart, y, "h" + length));
            if (!row.isLast()) out.append(SvgMarks.text("more", wireStart + length + 3, y - 1, "»"));
            out.append('\n');
        }
    }

    /** A frame is open on a side where its repeat goes on in another row. */
    private void frames(PictureRow row, long top, int length, Appendable out) throws IOException {
        int[] offsets = row.offsets();
        for (RepeatFrame frame : row.frames()) {
            boolean starts = frame.from() >= 0;
            boolean ends = frame.to() < row.columns().size();
            int left = wireStart + (starts ? COLUMN_GAP + offsets[frame.from()] : 0);
            int across = wireStart + (ends ? COLUMN_GAP + offsets[frame.to()] : length) - left;
            int inset = inset(row, frame.depth());
            long down = LINE_HEIGHT + (long) pitch * layout.wires() + 2L * inset;
            String steps = "h" + across + (ends ? "v" : "m0 ") + down + "h" + -across + (starts ? "v" + -down : "");
            out.append(SvgMarks.path("frame", left, top - LINE_HEIGHT - inset, steps));
            if (starts) out.append(SvgMarks.text("count", left + 4, top - 7, layout.label(frame.start())));
            out.append('\n');
        }
    }

    private void symbols(PictureRow row, long top, Appendable out) throws IOException {
        int left = wireStart + COLUMN_GAP;
        for (SymbolColumn column : row.columns()) {
            int x = left + (column.width() - column.gap(COLUMN_GAP)) / 2;
            for (StepSymbol symbol : column.symbols()) {
                if (symbol.role() == Role.TICK) {
                    out.append(SvgMarks.path("tick", x, top, "v" + (long) pitch * layout.wires()));
                    out.append(SvgMarks.text("label", x, top - 9, layout.label(symbol)) + "\n");
                }
                if (!symbol.divides()) symbol(symbol, x, top, out);
            }
            left += column.width();
        }
    }

    private void symbol(StepSymbol symbol, int x, long top, Appendable out) throws IOException {
        out.append("<g>");
        long lowest = y(top, symbol.bottom());
        if (symbol.joinsWires()) {
            String kind = symbol.role() == Role.NOISE ? "noise" : "line";
            out.append(SvgMarks.path(kind, x, y(top, symbol.top()), "V" + lowest));
        }
        for (WireMark mark : symbol.marks()) out.append(SvgMarks.of(mark, x, y(top, mark.wire())));
        out.append(SvgMarks.text("label", x, lowest + WIRE_HEIGHT / 2 + 1, layout.label(symbol)));
        out.append("</g>\n");
    }

    private long y(long top, int wire) {
        return top + (long) pitch * wire + WIRE_HEIGHT / 2;
    }
}
