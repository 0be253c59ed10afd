package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.DataLine;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.LogicalLines;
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
            String power = power(operation, circuit.dimension());
            String second = operation.gate().arity() == 2 ? " " + operation.second() : "";
            out.append(operation.gate() + power + " " + operation.first() + second + "\n");
        }
    }

    /** Of the equal powers, the one nearest to zero: {@code S^-1} reads better than {@code S^11}. */
    private static String power(Operation operation, Dimension dimension) {
        long order = operation.gate().order(dimension);
        long power = 2L * operation.power() > order ? operation.power() - order : operation.power();
        return power == 1 ? "" : "^" + power;
    }
}
