package dev.lpc.formats.tableau;

import dev.lpc.algebra.Pauli;
import java.util.ArrayList;
import java.util.List;

/** Decides whether the left sides of a tableau generate every Pauli, so that its rows leave no choice. */
final class Coverage {
    private Coverage() {}

    /** The row of a basis Pauli (2i for Xi, 2i + 1 for Zi), or -1 for any other Pauli. */
    static int basisRow(Pauli pauli) {
        if (pauli.phase() != 0 || pauli.weight() != 1) {
            return -1;
        }
        int qudit = pauli.nextSupport(0);
        return (long) pauli.x(qudit) + pauli.z(qudit) == 1 ? 2 * qudit + pauli.z(qudit) : -1;
    }

    /** Eliminates by Euclid's algorithm, since at composite d a column may generate Z_d with no unit in it. */
    static boolean generatesAll(List<Pauli> paulis, int qudits) {
        List<Pauli> rest = new ArrayList<>(paulis);
        for (int column = 0; column < 2 * qudits; column++) {
            if (rest.size() < 2 * qudits - column) {
                return false;
            }
            Pauli pivot = rest.remove(rest.size() - 1);
            for (int i = 0; i < rest.size(); i++) {
                Pauli other = rest.get(i);
                while (entry(other, column) != 0) {
                    Pauli remainder = pivot.star(other.pow(-(entry(pivot, column) / entry(other, column))));
                    pivot = other;
                    other = remainder;
                }
                rest.set(i, other);
            }
            if (!pivot.dimension().isUnit(entry(pivot, column))) {
                return false;
            }
        }
        return true;
    }

    private static int entry(Pauli pauli, int column) {
        return column % 2 == 0 ? pauli.x(column / 2) : pauli.z(column / 2);
    }
}
