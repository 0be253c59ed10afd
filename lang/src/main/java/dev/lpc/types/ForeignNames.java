package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import java.util.Optional;

/** Advice for names that other tools and languages have, and this one does not. */
final class ForeignNames {
    private ForeignNames() {}

    static Optional<String> advice(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "H", "h", "F", "QFT", "fourier" -> "The Hadamard or Fourier gate is `hadamard` or `qft`.";
                    case "S" -> "The S gate is `phase`.";
                    case "Sdg", "sdg", "S_DAG" -> "The inverse of the S gate is `phase^-1`.";
                    case "T" -> "The T gate is not a Clifford, so it cannot be written here.";
                    case "CX", "cx", "CNOT", "SUM" -> "The CNOT or SUM gate is `cnot` or `sum`.";
                    case "identity" -> "The identity is `id` as a Clifford and `I` as a Pauli.";
                    case "len" -> "Write `length`.";
                    case "reduce", "foldr" -> "Write `foldl f start list`.";
                    case "Qubit", "Qudit" -> "One qudit has the type `Pauli`.";
                    case "Integer" -> "Whole numbers have the type `Int`.";
                    default ->
                        name.matches("[IXYZ]+|([XYZ]\\d+)+")
                                ? "A Pauli string stands in quotes: `\"" + name + "\"`."
                                : null;
                });
    }

    /** Advice that is worth less than a near miss among the names in scope. */
    static Optional<String> guess(String name, Span use) {

        String text = use.source().text();
        if (use.start() > 1
                && text.charAt(use.start() - 1) == '-'
                && Character.isLetter(text.charAt(use.start() - 2))) {
            return Optional.of("A hyphen is a minus, unless a signature declares the name with it.");
        }
        return Optional.empty();
    }
}
