package dev.lpc.codes;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import java.util.List;

/** How messages name Paulis. */
final class Names {
    private static final int WIDEST_DENSE = 40;
    private static final int LONGEST_LIST = 6;

    private Names() {}

    static String of(Pauli pauli) {
        return "`" + (pauli.qudits() <= WIDEST_DENSE ? pauli.toString() : PauliString.sparse(pauli)) + "`";
    }

    static String logical(int row, Pauli operator) {
        return "logical " + Clifford.rowName(row) + " = " + of(operator);
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Joins a few names with commas and "and", and counts the rest. */
    static String list(List<String> names) {
        int shown = Math.min(names.size(), LONGEST_LIST) - 1;
        String last = names.size() > LONGEST_LIST ? (names.size() - shown) + " more" : names.get(shown);
        return shown == 0 ? last : String.join(", ", names.subList(0, shown)) + " and " + last;
    }
}
