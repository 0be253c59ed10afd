package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Writes the {@code circuit} format. */
public final class CircuitWriter implements FormatWriter {
    /** Some steps as a file has them, for a message. */
    public static List<String> lines(List<Step> steps, Dimension dimension) {
        StringBuilder text = new StringBuilder();
        try {
            CircuitLines.write(steps.stream().map(PlacedStep::new).toList(), dimension, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().lines().toList();
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        if (process.dimension().value() != 2) {
            out.append("dimension " + process.dimension().value() + "\n");
        }
        out.append("qudits " + process.qudits() + "\n");
        EncoderLines.writeData(content, "", out);
        EncoderLines.writeLogicals(content, "# ", out);
        CircuitLines.write(process.steps(), process.dimension(), out);
    }
}
