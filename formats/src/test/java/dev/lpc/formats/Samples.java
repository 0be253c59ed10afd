package dev.lpc.formats;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Random circuits, and reading and writing in memory. */
final class Samples {
    private Samples() {}

    static Circuit circuit(Dimension dimension, int qudits, Random random) {
        Circuit.Builder circuit = Circuit.builder(dimension, qudits);
        for (int i = random.nextInt(40); i > 0; i--) {
            Gate gate = Gate.values()[random.nextInt(Gate.values().length)];
            int first = random.nextInt(qudits);
            int second = random.nextInt(qudits);
            if (gate.arity() == 1) {
                circuit.add(gate, random.nextLong(), first);
            } else if (first != second) {
                circuit.add(gate, random.nextLong(), first, second);
            }
        }
        return circuit.build();
    }

    static String write(Format format, Content content) throws IOException {
        StringBuilder out = new StringBuilder();
        format.write(content, out);
        return out.toString();
    }

    static Content read(Format format, String text, List<Diagnostic> warnings) throws IOException {
        return format.read(Text.of("sample", text), new ReadOptions(null, warnings::add));
    }

    static List<Diagnostic> complaints(Format format, String text) throws IOException {
        List<Diagnostic> complaints = new ArrayList<>();
        try {
            read(format, text, complaints);
        } catch (DiagnosticException e) {
            complaints.add(e.diagnostic());
        }
        return complaints;
    }
}
