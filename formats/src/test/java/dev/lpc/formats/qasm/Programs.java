package dev.lpc.formats.qasm;

import dev.lpc.algebra.Clifford;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Reads OpenQASM from strings. */
final class Programs {
    private Programs() {}

    static Content read(String text) {
        try {
            return new QasmReader().read(Text.of("test.qasm", text), new ReadOptions(null, warning -> {}));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The Clifford of some statements on a register {@code q}. */
    static Clifford clifford(int qubits, String statements) {
        return read("qubit[" + qubits + "] q;\n" + statements).clifford();
    }
}
