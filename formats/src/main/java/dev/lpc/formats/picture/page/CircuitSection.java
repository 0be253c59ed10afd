package dev.lpc.formats.picture.page;

import dev.lpc.circuit.Circuit;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.PictureRow;
import dev.lpc.formats.picture.layout.StepSymbol;
import dev.lpc.formats.picture.svg.SliceDiagram;
import dev.lpc.formats.picture.svg.SvgDiagram;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The page's counts, and its picture of as much of the circuit as a browser shows with ease. */
final class CircuitSection {
    private static final int MAX_SYMBOLS = 2000;

    /** Over all rows. */
    private static final int MAX_WIRES = 2000;

    /** Over all panels. */
    private static final int MAX_SLICED_QUDITS = 4000;

    /** Slices are shrunk to the page, so they may be wider than it. */
    private static final int PAGE_WIDTH = 1200;

    /** The first row is always drawn, so it must not grow with the square of the wires. */
    private static final int MAX_ROW_WIDTH = 3400;

    private static final int PHONE_WIDTH = 360;

    /** With more, a row is taller than the screen, and scrolling along it is easier than reading many short ones. */
    private static final int PHONE_WIRES = 20;

    private CircuitSection() {}

    /** @param gates the process as a circuit, if it is one */
    static void writeCounts(QuantumProcess process, Optional<Circuit> gates, Appendable out) throws IOException {
        String qudit = Captions.qudit(process);
        out.append("<dl class=\"counts\">\n");
        count(qudit + "s", process.qudits(), out);
        count("gates", Captions.gates(process), out);
        if (gates.isPresent()) {
            count("two-" + qudit + " gates", gates.get().twoQuditGates(), out);
            count("two-" + qudit + " depth", gates.get().twoQuditDepth(), out);
        } else {
            count("outcomes", Captions.total(process.steps(), Step::outcomes), out);
            count("detectors", Captions.total(process.steps(), step -> step instanceof Step.Detector ? 1 : 0), out);
        }
        out.append("</dl>\n");
    }

    static void writeSlices(QuantumProcess process, Appendable out) throws IOException {
        SliceDiagram diagram = new SliceDiagram(process);
        int shown = Math.min(diagram.panels(), Math.max(2, MAX_SLICED_QUDITS / process.qudits()));
        out.append("<h2>Time slices</h2>\n");
        if (shown < diagram.panels()) {
            out.append("<p class=\"omitted\">Only the start is drawn here, with " + Captions.count(shown, "panel")
                    + ". <code>--to slices</code> draws them all.</p>\n");
        }
        out.append("<div class=\"panel fitted\" tabindex=\"0\">\n");
        diagram.draw(shown, PAGE_WIDTH, out);
        out.append("</div>\n");
    }

    private static void count(String name, Number value, Appendable out) throws IOException {
        out.append("<div><dt>" + name + "</dt><dd>" + Captions.number(value) + "</dd></div>\n");
    }

    /** A phone gets its own picture, with shorter rows, since only a script could fold one anew. */
    static void writePicture(CircuitLayout layout, Appendable out) throws IOException {
        out.append("<h2>Circuit</h2>\n");
        writeKinds(layout, out);
        int width = Math.min(new SvgDiagram(layout).usualWidth(), MAX_ROW_WIDTH);
        if (layout.wires() > PHONE_WIRES) {
            picture("tall", layout, width, out);
        } else {
            picture("wide", layout, width, out);
            picture("narrow", layout, PHONE_WIDTH, out);
        }
    }

    private static void writeKinds(CircuitLayout layout, Appendable out) throws IOException {
        Map<String, Long> kinds = layout.symbols().stream()
                .filter(symbol -> !symbol.divides())
                .collect(Collectors.groupingBy(StepSymbol::name, TreeMap::new, Collectors.counting()));
        if (kinds.isEmpty()) return;
        out.append("<ul class=\"kinds\">");
        for (Map.Entry<String, Long> kind : kinds.entrySet()) {
            out.append("<li>" + kind.getKey() + " <b>" + Captions.number(kind.getValue()) + "</b></li>");
        }
        out.append("</ul>\n");
        if (layout.process().first(Step.Repeat.class::isInstance).isPresent()) {
            out.append("<p class=\"note\">In this list, the steps of a repeat count once.</p>\n");
        }
        // The remarks below explain the counts of a circuit of plain gates.
        if (layout.process().first(step -> !(step instanceof UnitaryStep.Gates)).isPresent()) return;
        if (kinds.containsKey("Y")) out.append("<p class=\"note\">Y counts as two gates, X and Z.</p>\n");
        if (kinds.containsKey("SWAP")) {
            out.append(
                    "<p class=\"note\">SWAP counts as three two-" + Captions.qudit(layout.process()) + " gates.</p>\n");
        }
    }

    private static void picture(String screen, CircuitLayout layout, int width, Appendable out) throws IOException {
        SvgDiagram diagram = new SvgDiagram(layout);
        List<PictureRow> rows = diagram.fold(width);
        int shown = 0;
        int symbols = 0;
        while (shown < rows.size() && symbols < MAX_SYMBOLS && shown * layout.wires() < MAX_WIRES) {
            symbols += rows.get(shown++).symbols();
        }
        out.append("<div class=\"" + screen + "\">\n");
        if (shown < rows.size()) {
            out.append("<p class=\"omitted\">Only the start is drawn here, with " + Captions.count(symbols, "step")
                    + ". <code>--to svg</code> and <code>--to text</code> draw them all.</p>\n");
        }
        out.append("<div class=\"panel\" tabindex=\"0\">\n");
        diagram.draw(rows.subList(0, shown), List.of(), out);
        out.append("</div>\n</div>\n");
    }
}
