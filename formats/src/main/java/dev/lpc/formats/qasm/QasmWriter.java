package dev.lpc.formats.qasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.DataLine;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.LogicalLines;
import dev.lpc.formats.spi.QubitGate;
import dev.lpc.formats.spi.Swaps;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Writes OpenQASM on one register {@code q}, with only the gates of the version's standard include file. */
public final class QasmWriter implements FormatWriter.Measuring {
    /** The major version of OpenQASM. */
    public enum Version {
        TWO,
        THREE
    }

    private final Version version;

    public QasmWriter(Version version) {
        this.version = version;
    }

    @Override
    public Optional<String> obstacle(Dimension dimension) {
        return dimension.value() == 2 ? Optional.empty() : Optional.of("OpenQASM has only qubits");
    }

    @Override
    public void write(Circuit circuit, List<Pauli> logicals, int measured, Appendable out) throws IOException {
        out.append(
                version == Version.TWO
                        ? "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n"
                        : "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");
        DataLine.write(circuit, "// ", out);
        LogicalLines.write(logicals, "// ", out);
        int width = circuit.qudits();
        if (width > 0) {
            out.append(version == Version.TWO ? "qreg q[" + width + "];\n" : "qubit[" + width + "] q;\n");
        }
        if (measured > 0) {
            out.append(version == Version.TWO ? "creg c[" + measured + "];\n" : "bit[" + measured + "] c;\n");
        }
        Measuring.each(measured, "reset q[#];", out);
        for (Operation operation : circuit.gates()) {
            write(operation, out);
        }
        Measuring.each(measured, version == Version.TWO ? "measure q[#] -> c[#];" : "c[#] = measure q[#];", out);
    }

    private void write(Operation operation, Appendable out) throws IOException {
        QubitGate gate = QubitGate.of(operation);
        if (gate == QubitGate.SWAP && version == Version.TWO) {
            // Some copies of qelib1.inc have `swap` and some do not, so it is safe neither to use nor to define.
            for (Operation sum : Swaps.asSums(operation, Dimension.QUBIT)) {
                write(sum, out);
            }
            return;
        }
        String name = gate == QubitGate.S_DAG ? "sdg" : gate.name().toLowerCase(Locale.ROOT);
        String second = gate.isTwoQubit() ? "], q[" + operation.second() : "";
        out.append(name + " q[" + operation.first() + second + "];\n");
    }
}
