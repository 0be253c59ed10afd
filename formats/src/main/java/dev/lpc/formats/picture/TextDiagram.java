package dev.lpc.formats.picture;

import dev.lpc.diagnostic.Glyphs;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.PictureRow;
import dev.lpc.formats.picture.layout.PictureRow.RepeatFrame;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Draws a process with characters.
 *
 * <pre>
 * q0 ──F──●──M(m0)───────────────
 *         │
 * q1 ─────⊕─────────X^-1(if m0)──
 * </pre>
 */
final class TextDiagram {
    private static final String ZERO = "|0⟩";
    private static final int GAP = 2;

    /** The cells of a row beside its labels and columns: a gap, and the sign that it goes on. */
    private static final int FRAME = GAP + 1;

    private final CircuitLayout layout;
    private final int labelWidth;

    private TextDiagram(CircuitLayout layout) {
        this.layout = layout;
        int inputLength = layout.inputLength(ZERO);
        labelWidth = layout.nameLength() + 1 + (inputLength > 0 ? inputLength + 1 : 0);
    }

    /** Writes the picture, and notes below it, in lines of at most {@code width} characters or what one step needs. */
    static void draw(CircuitLayout layout, List<String> notes, int width, Appendable out) throws IOException {
        TextDiagram diagram = new TextDiagram(layout);
        String caption = Captions.dimension(layout.process());
        if (!caption.isEmpty()) out.append(caption).append('\n');
        int room = Math.max(width, 0) - diagram.labelWidth - FRAME;
        for (PictureRow row : layout.fold(room, GAP, diagram::width)) {
            Cancellation.check();
            if (!row.isFirst() || !caption.isEmpty()) out.append('\n');
            diagram.draw(row, out);
            for (String line : layout.footnotes(row, width)) out.append(line).append('\n');
        }
        if (!notes.isEmpty()) out.append('\n');
        for (String note : notes) {
            for (String line : Captions.wrapped(note, width)) out.append(line).append('\n');
        }
    }

    private void draw(PictureRow row, Appendable out) throws IOException {
        // Odd lines are wires. The first and the last line hold the frames of repeats, and are left out if empty.
        String[][] lines = new String[2 * layout.wires() + 1][GAP + row.width()];
        for (int i = 0; i < lines.length; i++) Arrays.fill(lines[i], i % 2 == 0 ? " " : "─");
        int[] offsets = row.offsets();
        for (RepeatFrame frame : row.frames()) put(frame, offsets, lines);
        for (int i = 0; i < row.columns().size(); i++) {
            for (StepSymbol symbol : row.columns().get(i).symbols()) put(symbol, GAP + offsets[i], lines);
        }
        for (int i = 0; i < lines.length; i++) {
            boolean isWire = i % 2 == 1;
            if (isWire && !row.isFirst()) lines[i][0] = "«";
            String label = isWire ? label(i / 2, row.isFirst()) : " ".repeat(labelWidth);
            String line = (label + String.join("", lines[i])).stripTrailing();
            if (line.isEmpty() && (i == 0 || i == lines.length - 1)) continue;
            out.append(line).append(isWire && !row.isLast() ? "»\n" : "\n");
        }
    }

    private static void put(RepeatFrame frame, int[] offsets, String[][] lines) {
        int from = frame.from() < 0 ? 0 : GAP + offsets[frame.from()];
        Arrays.fill(lines[0], from, GAP + offsets[frame.to()], "━");
        Arrays.fill(lines[lines.length - 1], from, GAP + offsets[frame.to()], "━");
    }

    private void put(StepSymbol symbol, int x, String[][] lines) {
        if (symbol.divides()) {
            boolean isTick = symbol.role() == Role.TICK;
            boolean isStart = symbol.role() == Role.REPEAT_START;
            for (int i = 1; i < lines.length - 1; i++) lines[i][x] = isTick ? "┊" : i % 2 == 0 ? "┃" : "╂";
            put(heading(symbol), x, lines[0]);
            if (!isTick) lines[lines.length - 1][x] = isStart ? "┗" : "┛";
        } else if (symbol.joinsWires()) {
            int end = 2 * symbol.bottom();
            for (int i = 2 * symbol.top() + 2; i <= end; i++) lines[i][x] = i % 2 == 0 ? "│" : "┼";
        }
        for (WireMark mark : symbol.marks()) put(text(symbol, mark), x, lines[2 * mark.wire() + 1]);
    }

    /** The first cell takes all of the text, since a user's characters need not be one cell wide. */
    private static void put(String text, int x, String[] line) {
        if (text.isEmpty()) return;
        Arrays.fill(line, x, x + Glyphs.width(text), "");
        line[x] = text;
    }

    private String label(int wire, boolean withInput) {
        String name = layout.name(wire);
        String input = withInput ? layout.input(wire, ZERO) : "";
        return name + " ".repeat(labelWidth - name.length() - input.length() - 1) + input + " ";
    }

    private int width(StepSymbol symbol) {
        int width = symbol.divides() ? Glyphs.width(heading(symbol)) : 0;
        for (WireMark mark : symbol.marks()) width = Math.max(width, Glyphs.width(text(symbol, mark)));
        return Math.max(width, 1);
    }

    private String heading(StepSymbol divider) {
        return switch (divider.role()) {
            case REPEAT_START -> "┏" + layout.label(divider);
            case REPEAT_END -> "┓";
            default -> layout.label(divider);
        };
    }

    private String text(StepSymbol symbol, WireMark mark) {
        String text = switch (mark.shape()) {
            case BOX, RESET, FEEDBACK, CLAIM -> mark.spelling();
            case METER -> "M" + mark.spelling();
            case NOISE -> "~" + mark.spelling();
            case DOT -> "●";
            case PLUS -> "⊕";
            case CROSS -> "×";
            case BARRIER -> "┊";
        };
        String label = layout.label(symbol, mark);
        return label.isEmpty() ? text : text + "(" + label + ")";
    }
}
