package dev.lpc.formats.picture;

import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.picture.layout.RegionSlices;
import dev.lpc.formats.picture.layout.TimeSlice;
import dev.lpc.formats.picture.page.HtmlPage;
import dev.lpc.formats.picture.svg.SliceDiagram;
import dev.lpc.formats.picture.svg.SvgDiagram;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The writer of each kind of picture. It loads the code that draws only when it is asked to write. */
public enum PictureWriter implements FormatWriter {
    TEXT("(?:dimension \\d++\n\n)?+(?: [^\n]*+\n)?+q0 [^\n─]{0,20}+─|no qubits\n|dimension \\d++, no qudits\n"),
    SLICES("<svg [^>]*\\bclass=\"lpc slices\""),
    SVG("(?!<svg [^>]*\\bclass=\"lpc slices\")\\s*+<(?:svg|\\?xml)\\b"),
    QUANTIKZ("(?:\\s*+%.*+)*+\\s*+\\\\(?:documentclass|begin\\{quantikz)"),
    HTML("(?i)\\s*+<(?:!doctype )?+html\\b");

    /** Text and TeX spell out every wire in every column, so a wide process can come to gigabytes. */
    private static final long MAX_CELLS = 20_000_000;

    private final String start;

    PictureWriter(String start) {
        this.start = start;
    }

    /** Whether a text starts as this kind of picture does. */
    public boolean recognizes(Text text) {
        return Pattern.compile(start).matcher(text.head()).lookingAt();
    }

    @Override
    public Optional<String> obstacle(Circuit circuit) {
        return obstacle(circuit.qudits());
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        return obstacle(process.qudits()).map(reason -> {
            PlacedStep beyond = process.first(step -> !(step instanceof Step.Repeat || step instanceof Remark)
                            && step.qudits().anyMatch(qudit -> qudit >= QuantikzDiagram.MAX_WIRES))
                    .orElse(new PlacedStep(new UnitaryStep.Gates(List.of())));
            return new StepObstacle(beyond, reason);
        });
    }

    private Optional<String> obstacle(int qudits) {
        return this == QUANTIKZ && qudits > QuantikzDiagram.MAX_WIRES
                ? Optional.of("a page of TeX holds at most " + QuantikzDiagram.MAX_WIRES + " wires")
                : Optional.empty();
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        write(content, WriteOptions.DEFAULT, out);
    }

    @Override
    public void write(Content content, WriteOptions options, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess().inGates();
        List<String> logicals = EncoderLines.logicals(content).toList();
        switch (this) {
            case TEXT -> TextDiagram.draw(cellByCell(content, process), logicals, options.width(), out);
            case SLICES -> new SliceDiagram(process, slices(process, options.region())).write(out);
            case SVG -> new SvgDiagram(new CircuitLayout(process)).write(logicals, out);
            case QUANTIKZ -> QuantikzDiagram.write(cellByCell(content, process), logicals, out);
            case HTML -> HtmlPage.write(content, new CircuitLayout(process), logicals, options.provenance(), out);
        }
    }

    private static List<TimeSlice> slices(QuantumProcess process, String region) {
        return region.isEmpty() ? TimeSlice.of(process) : RegionSlices.of(process, region);
    }

    /** A circuit of gates alone is drawn at any size. */
    private static CircuitLayout cellByCell(Content content, QuantumProcess process) {
        CircuitLayout layout = new CircuitLayout(process);
        if (content instanceof Content.OfProcess && (long) layout.wires() * layout.columns() > MAX_CELLS) {
            throw Span.NOWHERE.refusal(
                    Kind.LIMIT,
                    "this picture has " + Captions.count(layout.wires(), "wire") + " and "
                            + Captions.count(layout.columns(), "column") + ", and the limit is "
                            + Captions.number(MAX_CELLS) + " cells",
                    "`--to slices` and `--to svg` have no such limit.");
        }
        return layout;
    }
}
