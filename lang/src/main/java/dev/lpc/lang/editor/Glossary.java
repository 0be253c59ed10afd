package dev.lpc.lang.editor;

import static java.util.Map.entry;

import java.util.Map;

/** Explains the words and symbols that no source defines. */
final class Glossary {
    private static final Map<String, String> TYPES = Map.ofEntries(
            entry("Pauli", "One qudit. `Pauli^n` is a register of n, and `t ** u` puts two registers side by side."),
            entry(
                    "Clifford",
                    "`Clifford t` is `|^ t -o t ^|`. `Clifford(t, u)` is `|^ t -o u ^|` with sides of equal size."),
            entry("Unit", "The integers modulo d."),
            entry("Nat", "`Nat n` holds the indices from 0 to n - 1."),
            entry("Int", "A whole number of 64 bits. Overflow is an error."),
            entry("Bool", "`True` or `False`."),
            entry("List", "`List a` is `[]`, or an item before a list: `x : xs`."),
            entry(
                    "Process",
                    "`Process t a` acts on the register t, perhaps with measurements and noise, and gives an `a`."),
            entry("Outcome", "The result of a measurement, modulo d. It can be added and scaled, but not tested."),
            entry("Real", "A number such as `0.01`, `1e-3` or `1 / 3`."),
            entry("oplus", "`a oplus b` holds the vectors with one part in a and one in b."),
            entry("**", "Two registers side by side."));

    private static final Map<String, String> EXPRESSIONS = Map.ofEntries(
            entry("in1", "`in1 p` is p on the left side of `t ** u`, and the identity on the right."),
            entry("in2", "`in2 p` is p on the right side of `t ** u`, and the identity on the left."),
            entry("in", "`in i p` is p on factor i of `t^n`, counted from 0. After `let`, `in` starts the body."),
            entry("auto", "Leaves the images of this clause to the compiler."),
            entry("load", "`load \"file\"` is the Clifford in a circuit or tableau file."),
            entry(
                    "do",
                    "Runs its statements in order: `x <- p`, `let x = e`, a process or a Clifford. The last gives the result."),
            entry("assert", "A condition that `lpc check` tests."),
            entry("*=", "`f |^ p ^| *= t` is short for `f |^ p ^| = p *.* t`."),
            entry("*.*", "The condensed product of two Paulis. It is not associative, and groups to the left."),
            entry(".*", "`r .* v` scales a vector."),
            entry("**", "On Paulis, `p ** q` is `in1 p *.* in2 q`."),
            entry("^", "A power of a Pauli, a Clifford or an `Int`. `f^-1` undoes the Clifford f."),
            entry("@", "`f @5` fixes the next variable of f's signature."));

    private Glossary() {}

    /** It is empty for a word that has no entry. */
    static String explain(String word, boolean inType) {
        return (inType ? TYPES : EXPRESSIONS).getOrDefault(word, word.equals("d") ? "The dimension of a qudit." : "");
    }
}
