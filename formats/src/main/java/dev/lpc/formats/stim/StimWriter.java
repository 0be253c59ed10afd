package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.DataLine;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.LogicalLines;
import dev.lpc.formats.spi.QubitGate;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes a Stim circuit, one gate a line. */
public final class StimWriter implements FormatWriter.Measuring {
    @Override
    public Optional<String> obstacle(Dimension dimension) {
        return dimension.value() == 2 ? Optional.empty() : Optional.of("Stim has only qubits");
    }

    @Override
    public void write(Circuit circuit, List<Pauli> logicals, int measured, Appendable out) throws IOException {
        DataLine.write(circuit, "# ", out);
        LogicalLines.write(logicals, "# ", out);
        Measuring.each(measured, "R #", out);
        int highest = -1;
        for (Operation operation : circuit.gates()) {
            QubitGate gate = QubitGate.of(operation);
            out.append(gate + " " + operation.first() + (gate.isTwoQubit() ? " " + operation.second() : "") + "\n");
            highest = Math.max(highest, Math.max(operation.first(), operation.second()));
        }
        // Stim takes the width from the highest index.
        if (highest < circuit.qudits() - 1) {
            out.append("I " + (circuit.qudits() - 1) + "\n");
        } else if (circuit.qudits() == 0) {
            // A file with no instruction would look cut off.
            out.append("TICK\n");
        }
        Measuring.each(measured, "M #", out);
    }
}
