package dev.lpc.formats.circuit;

import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.DataLine;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.LogicalLines;
import dev.lpc.formats.spi.Powers;
import java.io.IOException;
import java.util.List;

/** Writes the {@code circuit} format. */
public final class CircuitWriter implements FormatWriter.OfCircuits {
    @Override
    public void write(Circuit circuit, List<Pauli> logicals, Appendable out) throws IOException {
        if (circuit.dimension().value() != 2) {
            out.append("dimension " + circuit.dimension().value() + "\n");
        }
        out.append("qudits " + circuit.qudits() + "\n");
        DataLine.write(circuit, "", out);
        LogicalLines.write(logicals, "# ", out);
        for (Operation operation : circuit.gates()) {
            long shortest = Powers.shortest(operation, circuit.dimension());
            String power = shortest == 1 ? "" : "^" + shortest;
            String second = operation.gate().arity() == 2 ? " " + operation.second() : "";
            out.append(operation.gate() + power + " " + operation.first() + second + "\n");
        }
    }
}
