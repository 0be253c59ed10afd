package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import java.util.Optional;

/** Advice for names that other tools and languages have, and this one does not. */
final class ForeignNames {
    /** How many characters before a name its `let` is looked for. */
    private static final int LET_REACH = 200;

    private ForeignNames() {}

    static Optional<String> advice(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "H", "h", "F", "QFT", "fourier" -> "The Hadamard or Fourier gate is `hadamard` or `qft`.";
                    case "S" -> "The S gate is `phase`.";
                    case "Sdg", "sdg", "S_DAG" -> "The inverse of the S gate is `phase^-1`.";
                    case "T" -> "The T gate is not a Clifford, so it cannot be written here.";
                    case "CX", "cx", "CNOT", "SUM" -> "The CNOT or SUM gate is `cnot` or `sum`.";
                    case "SQRT_X", "sx", "SX" -> "The square root of X is `sqrtX`.";
                    case "identity" -> "The identity is `id` as a Clifford and `I` as a Pauli.";
                    case "len" -> "Write `length`.";
                    case "reduce" -> "Write `foldl f start list`.";
                    case "Qubit", "Qudit" -> "One qudit has the type `Pauli`.";
                    case "Integer" -> "Whole numbers have the type `Int`.";
                    case "Float", "Double" -> "Numbers such as 0.5 have the type `Real`.";
                    case "String", "PauliString" -> "A Pauli string such as `\"XZ\"` has the type `|^ Pauli^2 ^|`.";
                    case "Tableau", "Circuit", "QuantumCircuit" ->
                        "A Clifford on n qudits has the type `Clifford Pauli^n`.";
                    case "Maybe", "Just", "Nothing", "None" ->
                        "For an optional value, declare `data Maybe a = Nothing | Just a`.";
                    case "tensor", "kron" -> "The tensor product is `a ** b`.";
                    case "dagger", "adjoint", "inv" -> "The inverse of `f` is `f^-1`.";
                    case "compose" -> "`g . f` is f and then g.";
                    case "commutes" -> "Two Paulis commute if `omega p q == 0`.";
                    case "M", "MPP" -> "In a `do` block, `m <- measure p` measures any Pauli.";
                    case "mapM", "mapM_", "forM", "forM_" ->
                        "`forEach items f` runs a process for each item of a list.";
                    case "pure" -> "The process that only gives a value is `return`.";
                    case "barrier", "TICK" -> "A layer ends with `tick`.";
                    case "iterate", "cycle" -> "Lists are finite. Use `replicate`, `scanl` or a range `[a .. b]`.";
                    case "undefined" ->
                        "To leave images to the compiler, write `auto` as the right side of their clause.";
                    default ->
                        name.matches("[IXYZ]+|([XYZ]\\d+)+")
                                ? "A Pauli string stands in quotes: `\"" + name + "\"`."
                                : null;
                });
    }

    /** Advice that is worth less than a near miss among the names in scope. */
    static Optional<String> guess(String name, Span use) {
        String text = use.source().text();
        if (text.startsWith(" <- ", use.end())) return Optional.of("`<-` names a result only in a `do` block.");
        if (text.substring(Math.max(0, use.start() - LET_REACH), use.start()).contains("let " + name + " ")) {
            return Optional.of("A `let` gives its name only to what follows `in`. For recursion, use `where`.");
        }
        if (use.start() > 1
                && text.charAt(use.start() - 1) == '-'
                && Character.isLetter(text.charAt(use.start() - 2))) {
            return Optional.of("A hyphen is a minus, unless a signature declares the name with it.");
        }
        return Optional.empty();
    }
}
