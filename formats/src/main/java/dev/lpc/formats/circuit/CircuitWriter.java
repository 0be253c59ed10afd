package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.Powers;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.List;

/** Writes the {@code circuit} format. */
public final class CircuitWriter implements FormatWriter {

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        if (process.dimension().value() != 2) {
            out.append("dimension " + process.dimension().value() + "\n");
        }
        out.append("qudits " + process.qudits() + "\n");
        EncoderLines.writeData(content, "", out);
        EncoderLines.writeLogicals(content, "# ", out);
        for (PlacedStep step : process.steps()) {
            if (!(step.step() instanceof UnitaryStep gates)) throw new IllegalArgumentException("cannot write " + step);
            write(gates.gates(), process.dimension(), out);
        }
    }

    private static void write(List<Operation> gates, Dimension dimension, Appendable out) throws IOException {
        for (Operation operation : gates) {
            int power = (int) Powers.shortest(operation, dimension);
            out.append(new Operation(operation.gate(), power, operation.first(), operation.second()) + "\n");
        }
    }
}
