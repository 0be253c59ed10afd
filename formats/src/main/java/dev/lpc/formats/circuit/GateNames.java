package dev.lpc.formats.circuit;

import dev.lpc.English;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names of the gates, and advice for the names that other tools have taught people. */
final class GateNames {
    private static final List<Gate> GATES = List.of(Gate.values());

    private GateNames() {}

    static @Nullable Gate find(Piece word) {
        for (Gate gate : GATES) {
            if (word.is(gate.name())) {
                return gate;
            }
        }
        return null;
    }

    static DiagnosticException unknown(Piece word) {
        String name = word.text().toUpperCase(Locale.ROOT);
        if (isNeverClifford(name)) {
            return word.refusal(Kind.NOT_CLIFFORD, word.quoted() + " is not a Clifford unitary", all());
        }
        if (word.line().code().text().contains("->")) {
            return word.expected("a gate", "This looks like a row of a tableau. Read the file with `--from tableau`.");
        }
        if (!Character.isLetter(name.charAt(0))) {
            return word.expected("a gate", "A comment starts with `#`. " + all());
        }
        return word.refusal(Kind.NAME, "unknown gate " + word.quoted(), advice(name));
    }

    private static String all() {
        return "The gates are " + English.and(GATES.stream().map(Gate::name).toList(), 0) + ".";
    }

    private static boolean isNeverClifford(String name) {
        return List.of("T", "TDG", "T_DAG", "CCX", "CCZ", "TOFFOLI").contains(name);
    }

    private static String advice(String name) {
        return switch (name) {
            case "H", "HADAMARD", "DFT", "QFT" -> "Write `F`, the Fourier gate, which is H on a qubit.";
            case "CX", "CNOT", "CSUM" -> "Write `SUM`, control first, which is CNOT on qubits.";
            case "P", "PHASE" -> "The phase gate is `S`.";
            case "Y" -> "Write `Z` and then `X` on the same qudit.";
            case "I", "ID" -> "Leave it out: the `qudits` line keeps idle qudits.";
            case "MZ", "MX", "MY", "MPP", "MEASURE" -> "Measure Z like `M 0`, and any other Pauli like `MP X0*X1`.";
            case "RZ", "RX", "RY", "RESET" -> "Reset to |0> like `R 0`, and to |+> like `R X0`.";
            case "BARRIER" -> "Write `TICK`.";
            case "QUBITS", "QREG" -> "State the width like `qudits 3`.";
            case "D", "DIM" -> "State the dimension like `dimension 3`.";
            case "OPENQASM", "DITQASM" -> "This is a QASM file, not one in the `circuit` format.";
            default -> respelling(name).orElse(all());
        };
    }

    private static Optional<String> respelling(String name) {
        if (name.contains("(")) {
            return Optional.of(
                    "Write numbers after a blank, like `NOISE 0.01 X0`. If this is Stim, add `--from stim`.");
        }
        List<String> known = new ArrayList<>(List.of("dimension", "qudits", "data"));
        for (Gate gate : GATES) {
            if (name.matches(gate + "_?(DG|DAG|INV|\u2020)")) {
                return Optional.of("Write the inverse as `" + gate + "^-1`.");
            }
            if (name.matches(gate + "\\d{1,9}")) {
                return Optional.of("Put a blank between the gate and its qudit, or `^` before a power.");
            }
            // Any two one-letter names are near each other.
            if (gate.name().length() > 1) {
                known.add(gate.name());
            }
        }
        for (StepKeyword keyword : StepKeyword.values()) {
            if (keyword.name().length() > 2) known.add(keyword.name());
        }
        return Suggestions.hint(name, known);
    }
}
