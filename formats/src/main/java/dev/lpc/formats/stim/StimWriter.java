package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes a Stim circuit. */
public final class StimWriter implements FormatWriter {
    @Override
    public Optional<String> obstacle(Dimension dimension) {
        return dimension.value() == 2 ? Optional.empty() : Optional.of("Stim has only qubits");
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        return new StimLowering(process).obstacle();
    }

    @Override
    public List<StepObstacle> omissions(QuantumProcess process) {
        return new StimLowering(process).omissions();
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        EncoderLines.write(content, "# ", out);
        StimLines.write(new StimLowering(content.asProcess()).result(), out);
    }
}
