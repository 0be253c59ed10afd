package dev.lpc.formats.picture.page;

import static dev.lpc.formats.picture.svg.XmlEscapes.escape;

import dev.lpc.formats.picture.layout.Captions;
import dev.lpc.formats.picture.layout.CircuitLayout;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.formats.spi.Provenance.Listing;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes one web page about a process. It has no script, and its policy lets a browser fetch nothing. */
public final class HtmlPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"/>
            <meta name="generator" content="lpc"/>
            <link rel="icon" href="data:,"/>
            """;

    private static final int MAX_TITLE = 160;

    private HtmlPage() {}

    /** @param logicals the lines that give an encoder's logical operators */
    public static void write(
            Content content, CircuitLayout layout, List<String> logicals, Provenance provenance, Appendable out)
            throws IOException {
        QuantumProcess process = layout.process();
        boolean isClifford = process.first(step -> !keepsClifford(step)).isEmpty();
        String title = escape(Listings.shortened(title(provenance), MAX_TITLE));
        out.append(HEAD + "<title>" + title + "</title>\n<style>\n" + style() + "</style>\n</head>\n<body>\n<main>\n");
        out.append("<h1>" + title + "</h1>\n<p class=\"note\">" + Captions.summary(process) + "</p>\n");
        CircuitSection.writeCounts(process, isClifford ? content.asCircuit() : Optional.empty(), out);
        CircuitSection.writePicture(layout, out);
        if (process.first(Remark.Position.class::isInstance).isPresent()) CircuitSection.writeSlices(process, out);
        if (!logicals.isEmpty()) Listings.writeLogicals(logicals, out);
        if (isClifford && process.qudits() > 0) TableauSection.write(process, content.clifford(), out);
        Listings.writeSources(provenance, out);
        out.append("</main>\n</body>\n</html>\n");
    }

    private static boolean keepsClifford(Step step) {
        return step instanceof UnitaryStep
                || step instanceof Step.Tick
                || step instanceof Step.Repeat
                || step instanceof Remark.Position
                || step instanceof Remark.Shift;
    }

    private static String title(Provenance provenance) {
        String files = provenance.files().stream().map(Listing::name).collect(Collectors.joining(", "));
        if (!provenance.subject().isEmpty()) return provenance.subject() + " for " + files;
        String expressions = String.join(", ", provenance.expressions()).replaceAll("\\s+", " ");
        if (files.isEmpty()) return expressions.isEmpty() ? "Circuit" : expressions;
        return expressions.isEmpty() || expressions.equals("main") ? files : expressions + " in " + files;
    }

    private static String style() throws IOException {
        try (InputStream css = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("page.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        }
    }
}
