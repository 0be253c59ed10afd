package dev.lpc.formats.qasm;

import dev.lpc.algebra.Clifford;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads OpenQASM from strings. */
final class QasmSources {
    private QasmSources() {}

    static Content read(String text) {
        return read(text, warning -> {});
    }

    static List<String> warnings(String text) {
        List<String> messages = new ArrayList<>();
        read(text, warning -> messages.add(warning.message()));
        return messages;
    }

    static QuantumProcess process(String text, Consumer<Diagnostic> warnings) {
        return read(text, new ReadOptions(null, warnings).keepingSteps()).asProcess();
    }

    private static Content read(String text, Consumer<Diagnostic> warnings) {
        return read(text, new ReadOptions(null, warnings));
    }

    private static Content read(String text, ReadOptions options) {
        try {
            return QasmReader.read(Text.of("test.qasm", text), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The Clifford of some statements on a register {@code q}. */
    static Clifford clifford(int qubits, String statements) {
        return read("qubit[" + qubits + "] q;\n" + statements).clifford();
    }
}
