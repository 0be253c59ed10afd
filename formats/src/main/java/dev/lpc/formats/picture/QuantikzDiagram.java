package dev.lpc.formats.picture;

import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.PictureRow;
import dev.lpc.formats.picture.layout.PictureRow.RepeatFrame;
import dev.lpc.formats.picture.layout.PictureRow.SymbolColumn;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import dev.lpc.formats.picture.layout.WireMark;
import dev.lpc.formats.picture.layout.WireMark.Shape;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Draws a process as a LaTeX document, with only the commands that quantikz 0.9 and 1 share. Lengths are in points. */
final class QuantikzDiagram {
    /** A column cannot be split between pages. */
    static final int MAX_WIRES = 300;

    /** With its labels, a row then fits the text of an ordinary paper. */
    private static final int ROOM = 400;

    /** TeX holds a whole page in a memory of fixed size. */
    private static final int CELLS_ON_A_PAGE = 600;

    private static final int WIRES_ON_A_PAGE = 100;
    private static final int NARROWEST = 15;

    private static final String PREAMBLE = """
            \\documentclass[border=6pt,varwidth=500cm,multi=sheet]{standalone}
            \\usepackage{tikz}
            \\usepackage{quantikz}
            \\newenvironment{sheet}{}{}
            \\tikzcdset{every matrix/.append style={name=row}} % Sharing one name saves TeX's memory.
            \\begin{document}
            """;

    /** Rows share a name, so quantikz would fit ticks and frames around the boxes of earlier rows too. */
    private static final String FORGET_BOXES = """
            \\foreach\\r in{1,...,%s}{\\foreach\\c in{1,...,%s}{\\global\\expandafter\\let\\csname pgf@sh@ns@grouprow-\\r-\\c\\endcsname\\relax}}
            """;

    private static final int FOOTNOTE_LENGTH = 90;

    /** A meter leaves no room for a longer label. */
    private static final int METER_LABEL = 5;

    private final CircuitLayout layout;
    private final int pitch;

    private QuantikzDiagram(CircuitLayout layout) {
        this.layout = layout;
        pitch = layout.hasLabels() ? 36 : 26;
    }

    static void write(CircuitLayout layout, List<String> notes, Appendable out) throws IOException {
        out.append("% " + Captions.summary(layout.process()) + ". Compile this file with pdflatex, or\n");
        out.append("% copy its quantikz environments into a document that has \\usepackage{quantikz}.\n");
        for (String note : notes) out.append("% " + note + "\n");
        out.append(PREAMBLE).append("\\begin{sheet}\n");
        String caption = Captions.dimension(layout.process());
        if (!caption.isEmpty()) out.append(caption + "\\par\\medskip\n");
        int room = Math.min(ROOM, NARROWEST * (CELLS_ON_A_PAGE / Math.max(1, layout.wires())));
        QuantikzDiagram diagram = new QuantikzDiagram(layout);
        boolean hasDividers = layout.symbols().stream().anyMatch(StepSymbol::divides);
        int cells = 0;
        int wires = 0;
        for (PictureRow row : layout.fold(room, 0, diagram::width)) {
            int size = layout.wires() * row.columns().size();
            if (!row.isFirst()) {
                boolean isFull = cells + size > CELLS_ON_A_PAGE || wires + layout.wires() > WIRES_ON_A_PAGE;
                out.append(isFull ? "\\end{sheet}\n\\begin{sheet}\n" : "\\par\\bigskip\n");
                if (isFull) {
                    cells = 0;
                    wires = 0;
                }
            }
            cells += size;
            wires += layout.wires();
            diagram.write(row, out);
            if (hasDividers && !row.isLast())
                out.append(FORGET_BOXES.formatted(layout.wires(), row.columns().size() + 1));
        }
        out.append("\\end{sheet}\n\\end{document}\n");
    }

    private void write(PictureRow row, Appendable out) throws IOException {
        List<String[]> columns = row.columns().stream().map(this::cells).toList();
        for (RepeatFrame frame : row.frames()) {
            int from = Math.max(frame.from(), 0);
            columns.get(from)[0] += group(frame, Math.min(frame.to(), columns.size() - 1) - from + 1);
        }
        out.append("\\begin{quantikz}[column sep=10pt,row sep={" + pitch + "pt,between origins}]\n");
        for (int wire = 0; wire < layout.wires(); wire++) {
            String name = layout.name(wire).isEmpty() ? "" : "$q_{" + wire + "}$";
            String input = row.isFirst() ? layout.input(wire, "$|0\\rangle$") : "";
            StringJoiner line = new StringJoiner(" & ");
            line.add("\\lstick{" + name + (input.isEmpty() ? "" : ": " + input) + "}");
            for (String[] column : columns) line.add(column[wire]);
            if (columns.isEmpty()) line.add("\\qw");
            line.add(row.isLast() ? "\\qw" : "\\qw \\rstick{$\\cdots$}");
            out.append(line + (wire < layout.wires() - 1 ? " \\\\\n" : "\n"));
        }
        out.append("\\end{quantikz}\n");
        for (String line : layout.footnotes(row, FOOTNOTE_LENGTH)) out.append("\\par" + TexEscapes.label(line) + "\n");
    }

    /** An inner repeat has the lower frame, so that its count is clear of the outer one's. */
    private String group(RepeatFrame frame, int steps) {
        String count = TexEscapes.label((frame.from() < 0 ? "... " : "") + layout.label(frame.start()));
        return " \\gategroup[wires=" + layout.wires() + ",steps=" + steps
                + ",style={draw=blue!60!black,rounded corners,inner xsep=0pt,inner ysep="
                + Math.max(2, 22 - 12 * frame.depth()) + "pt},label style={yshift=-2pt}]{" + count + "}";
    }

    private String[] cells(SymbolColumn column) {
        String[] cells = new String[layout.wires()];
        Arrays.fill(cells, "\\qw");
        for (StepSymbol symbol : column.symbols()) {
            if (symbol.role() == Role.TICK) {
                cells[0] += " \\slice[style={gray,thin}]{" + TexEscapes.label(layout.label(symbol)) + "}";
            }
            for (WireMark mark : symbol.marks()) cells[mark.wire()] = command(symbol, mark);
            if (!symbol.joinsWires()) continue;
            WireMark first = symbol.marks().get(0);
            String start = first.shape() == Shape.DOT ? "\\ctrl" : first.shape() == Shape.CROSS ? "\\swap" : "";
            if (start.isEmpty() || !layout.label(symbol, first).isEmpty()) {
                cells[symbol.top()] += " \\vqw{" + (symbol.bottom() - symbol.top()) + "}";
            } else {
                cells[first.wire()] = start + "{" + (symbol.marks().get(1).wire() - first.wire()) + "}";
            }
        }
        return cells;
    }

    private String command(StepSymbol symbol, WireMark mark) {
        String label = layout.label(symbol, mark);
        String name = TexEscapes.name(mark);
        boolean isBare = label.isEmpty();
        return switch (mark.shape()) {
            case BOX, RESET -> gate("", name, label);
            case FEEDBACK -> gate("double", name, label);
            case NOISE -> gate("draw=red!70!black,dashed", name, label);
            case CLAIM -> gate("draw=violet,rounded corners", name, label);
            case METER ->
                name.isEmpty() && label.length() <= METER_LABEL
                        ? "\\meter{" + TexEscapes.label(label) + "}"
                        : gate("fill=black!8", "\\mathrm{M}" + name, label);
            case DOT -> isBare ? "\\control{}" : gate("", "\\bullet", label);
            case PLUS -> isBare ? "\\targ{}" : gate("", "\\oplus", label);
            case CROSS -> isBare ? "\\targX{}" : gate("", "\\times", label);
            case BARRIER -> "\\push{\\textcolor{gray}{\\rule[-9pt]{1pt}{22pt}}" + TexEscapes.label(label) + "} \\qw";
        };
    }

    private static String gate(String style, String name, String label) {
        return "\\gate" + (style.isEmpty() ? "" : "[style={" + style + "}]") + "{"
                + (label.isEmpty() ? name : "\\underset{" + TexEscapes.label(label) + "}{" + name + "}") + "}";
    }

    private int width(StepSymbol symbol) {
        int width = symbol.label().isEmpty() ? NARROWEST : 20 + 4 * TexEscapes.length(layout.label(symbol));
        for (WireMark mark : symbol.marks()) {
            int own = switch (mark.shape()) {
                case PLUS, CROSS -> 20;
                case DOT, BARRIER -> NARROWEST;
                default ->
                    21
                            + 7 * Math.max(1, mark.letter().length())
                            + 4 * mark.exponent().length();
            };
            width = Math.max(width, own);
        }
        return width;
    }
}
