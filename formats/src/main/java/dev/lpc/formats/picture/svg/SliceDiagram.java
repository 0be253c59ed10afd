package dev.lpc.formats.picture.svg;

import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.QuditPlaces;
import dev.lpc.formats.picture.layout.TimeSlice;
import dev.lpc.process.QuantumProcess;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sets a key to the qudits and the time slices in rows, under a bar for each repeat. Lengths are in pixels. */
public final class SliceDiagram {
    private static final int README_WIDTH = 840;
    private static final int MARGIN = 12;
    private static final int GAP = 10;
    private static final int BAR = 22;
    private static final int CAPTION_HEIGHT = 26;

    /** The width of a slide over its height. */
    private static final double ASPECT = 16.0 / 9;

    private final QuantumProcess process;
    private final List<TimeSlice> slices = new ArrayList<>();
    private final SlicePanels panels;

    public SliceDiagram(QuantumProcess process) {
        this(process, TimeSlice.of(process));
    }

    public SliceDiagram(QuantumProcess process, List<TimeSlice> shown) {
        this.process = process;
        slices.add(TimeSlice.key(Captions.qudit(process) + "s"));
        slices.addAll(shown);
        panels = new SlicePanels(QuditPlaces.of(process), slices);
    }

    public int panels() {
        return slices.size();
    }

    /** Writes a whole file, which is as wide as a README or else shaped like a slide. */
    public void write(Appendable out) throws IOException {
        double area = (double) slices.size() * (panels.width() + GAP) * (panels.height(slices.get(0)) + GAP);
        draw(slices.size(), Math.max(README_WIDTH, (int) Math.sqrt(ASPECT * area) + panels.width() / 2), out);
    }

    /** Draws the first panels, in rows that are at most this wide or hold one panel. */
    public void draw(int count, int room, Appendable out) throws IOException {
        int stride = panels.width() + GAP;
        int across = Math.max(1, Math.min(count, (room - 2 * MARGIN + GAP) / stride));
        List<List<TimeSlice>> rows = new ArrayList<>();
        for (int i = 0; i < count; i += across) rows.add(slices.subList(i, Math.min(count, i + across)));
        String caption = Captions.dimension(process);
        long top = caption.isEmpty() ? MARGIN : MARGIN + CAPTION_HEIGHT;
        long height = top - GAP + MARGIN;
        for (List<TimeSlice> row : rows) height += (long) BAR * depth(row) + height(row) + GAP;
        long width = Math.max((long) across * stride - GAP, SvgMarks.CHARACTER * (long) caption.length()) + 2 * MARGIN;
        String style = SvgMarks.STYLE + SlicePanels.STYLE;
        out.append(SvgMarks.start("lpc slices", width, height, Captions.summary(process), "", style));
        out.append(SvgMarks.text("name", MARGIN, MARGIN + CAPTION_HEIGHT / 2 - 2, caption));
        panels.defineQudits(out);
        for (List<TimeSlice> row : rows) {
            bars(row, top, out);
            top += (long) BAR * depth(row);
            int rowHeight = height(row);
            for (int i = 0; i < row.size(); i++) {
                Cancellation.check();
                out.append("<g transform=\"translate(" + (MARGIN + i * stride) + " " + top + ")\">");
                panels.draw(row.get(i), rowHeight, out);
                out.append("</g>\n");
            }
            top += rowHeight + GAP;
        }
        out.append("</svg>\n");
    }

    private void bars(List<TimeSlice> row, long top, Appendable out) throws IOException {
        int stride = panels.width() + GAP;
        for (int from = 0; from < row.size(); from++) {
            TimeSlice first = row.get(from);
            for (int depth = from == 0 ? 0 : first.continued();
                    depth < first.repeats().size();
                    depth++) {
                int to = from + 1;
                while (to < row.size() && row.get(to).continued() > depth) to++;
                int x = MARGIN + from * stride;
                long y = top + (long) BAR * depth;
                String count = (depth < first.continued() ? "… " : "")
                        + panels.count(first.repeats().get(depth));
                out.append(SvgMarks.rect("repeat", x, y, (long) (to - from) * stride - GAP, BAR - 3, 4));
                out.append(SvgMarks.text("count", x + 8, y + BAR / 2 - 2, count) + "\n");
            }
        }
    }

    private static int depth(List<TimeSlice> row) {
        return row.stream().mapToInt(slice -> slice.repeats().size()).max().orElse(0);
    }

    private int height(List<TimeSlice> row) {
        return row.stream().mapToInt(panels::height).max().orElse(0);
    }
}
