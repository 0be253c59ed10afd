package dev.lpc.codes.encoding.general;

import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.codes.encoding.problem.Problem;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.Arrays;
import java.util.BitSet;

/** The rows of a problem without their phases, stabilizers first. Couplings and row operations change them in place. */
final class Worksheet {
    static final Letter I = new Letter(0, 0);

    private final Plane plane;
    private final int stabilizers;
    private final Letter[][] rows;
    private final BitSet[] supports;
    private final int[] weights;

    /** The rows that have changed since {@link #takeChanged}. */
    private BitSet changed = new BitSet();

    Worksheet(Problem problem) {
        plane = new Plane(problem.dimension());
        stabilizers = problem.stabilizers().size();
        rows = new Letter[stabilizers + problem.logicals().size()][problem.qudits()];
        supports = new BitSet[rows.length];
        weights = new int[rows.length];
        for (int row = 0; row < rows.length; row++) {
            Pauli pauli = row < stabilizers
                    ? problem.stabilizers().get(row)
                    : problem.logicals().get(row - stabilizers);
            Arrays.fill(rows[row], I);
            supports[row] = new BitSet();
            for (int qudit = pauli.nextSupport(0); qudit >= 0; qudit = pauli.nextSupport(qudit + 1)) {
                set(row, qudit, new Letter(pauli.x(qudit), pauli.z(qudit)));
            }
        }
    }

    Worksheet(Worksheet other) {
        plane = other.plane;
        stabilizers = other.stabilizers;
        rows = Arrays.stream(other.rows).map(Letter[]::clone).toArray(Letter[][]::new);
        supports = Arrays.stream(other.supports).map(BitSet::clone).toArray(BitSet[]::new);
        weights = other.weights.clone();
        changed.or(other.changed);
    }

    Plane plane() {
        return plane;
    }

    int rows() {
        return rows.length;
    }

    int stabilizers() {
        return stabilizers;
    }

    Letter letter(int row, int qudit) {
        return rows[row][qudit];
    }

    /** The caller must not change the set. */
    BitSet support(int row) {
        return supports[row];
    }

    int weight(int row) {
        return weights[row];
    }

    long totalWeight() {
        return Arrays.stream(weights).asLongStream().sum();
    }

    /** The greatest common divisor of d and the row's powers. The row's order is d divided by it. */
    int content(int row) {
        int content = plane.content(I);
        BitSet support = supports[row];
        for (int q = support.nextSetBit(0); q >= 0 && content > 1; q = support.nextSetBit(q + 1)) {
            content = Integers.gcd(content, plane.content(rows[row][q]));
        }
        return content;
    }

    BitSet takeChanged() {
        BitSet taken = changed;
        changed = new BitSet();
        return taken;
    }

    void apply(Coupling coupling) {
        for (int row = 0; row < rows.length; row++) {
            Letter p = rows[row][coupling.a()];
            Letter q = rows[row][coupling.b()];
            add(row, coupling.a(), plane.omega(coupling.v(), q), coupling.u());
            add(row, coupling.b(), plane.omega(coupling.u(), p), coupling.v());
        }
    }

    /** By how much a coupling would raise the weight of a row. */
    int fillIn(int row, Coupling coupling) {
        Letter p = rows[row][coupling.a()];
        Letter q = rows[row][coupling.b()];
        return growth(p, plane.omega(coupling.v(), q), coupling.u())
                + growth(q, plane.omega(coupling.u(), p), coupling.v());
    }

    /** By how much adding {@code k q} to the letter p raises a weight. */
    int growth(Letter p, long k, Letter q) {
        if (k == 0) {
            return 0;
        }
        boolean vanishes = plane.reduce(p.x() + k * q.x()) == 0 && plane.reduce(p.z() + k * q.z()) == 0;
        return (vanishes ? 0 : 1) - (p.isIdentity() ? 0 : 1);
    }

    /** Multiplies a row by a power of another. */
    void addRow(int row, int k, int other) {
        BitSet support = supports[other];
        for (int qudit = support.nextSetBit(0); qudit >= 0; qudit = support.nextSetBit(qudit + 1)) {
            add(row, qudit, k, rows[other][qudit]);
        }
    }

    /** Forgets a qudit. If a stabilizer lies on it alone, that only multiplies the rows by powers of it. */
    void erase(int qudit) {
        for (int row = 0; row < rows.length; row++) {
            if (!rows[row][qudit].isIdentity()) {
                set(row, qudit, I);
            }
        }
    }

    private void add(int row, int qudit, long k, Letter q) {
        if (k != 0) {
            Letter p = rows[row][qudit];
            set(row, qudit, plane.letter(p.x() + k * q.x(), p.z() + k * q.z()));
        }
    }

    private void set(int row, int qudit, Letter letter) {
        weights[row] += (letter.isIdentity() ? 0 : 1) - (rows[row][qudit].isIdentity() ? 0 : 1);
        rows[row][qudit] = letter.isIdentity() ? I : letter;
        supports[row].set(qudit, !letter.isIdentity());
        changed.set(row);
    }
}
