package dev.lpc.testing;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The oracle: Paulis and gates on n qudits as complex matrices, straight from their definitions.
 *
 * <p>It uses the product's types only to hold numbers, and knows no rule for multiplying or conjugating Paulis. Qudit
 * 0 is the leftmost tensor factor. Keep d^n below about 150.
 */
public final class Dense {
    private final int d;
    private final int qudits;

    public Dense(Dimension dimension, int qudits) {
        this.d = dimension.value();
        this.qudits = qudits;
    }

    /** The angle of ζ = exp(2πi/d), in full turns. */
    public double zeta() {
        return 1.0 / d;
    }

    /** The angle of τ = exp(πi(d²+1)/d), in full turns. */
    public double tau() {
        return (d * d + 1) / (2.0 * d);
    }

    /** The identity on all the qudits. */
    public Matrix identity() {
        return Matrix.identity(stride(-1));
    }

    /** A gate on its own one or two qudits: X, Z, F, S, SUM, CZ or SWAP. */
    public Matrix gate(String name) {
        return switch (name) {
            case "X" -> permutation(d, j -> (j + 1) % d);
            case "Z" -> diagonal(d, j -> j, zeta());
            case "F" -> Matrix.of(d, 1 / Math.sqrt(d), (k, j) -> j * k * zeta());
            case "S" -> diagonal(d, j -> j * j, tau());
            case "SUM" -> permutation(d * d, ab -> ab / d * d + (ab / d + ab % d) % d);
            case "CZ" -> diagonal(d * d, ab -> (ab / d) * (ab % d), zeta());
            case "SWAP" -> permutation(d * d, ab -> ab % d * d + ab / d);
            default -> throw new IllegalArgumentException("no gate " + name);
        };
    }

    /** A power of a gate on the given qudits, as a matrix on all of them. */
    public Matrix gate(String name, long power, int... targets) {
        return on(gate(name).power(power), targets);
    }

    /** A small matrix on the given qudits, as a matrix on all of them. */
    public Matrix on(Matrix small, int... targets) {
        int[] targetsFirst = IntStream.concat(Arrays.stream(targets), IntStream.range(0, qudits))
                .distinct()
                .toArray();
        int[] order = new int[stride(-1)];
        for (int state = 0; state < order.length; state++) {
            for (int qudit : targetsFirst) {
                order[state] = order[state] * d + state / stride(qudit) % d;
            }
        }
        return small.tensor(Matrix.identity(order.length / small.size())).reindexed(order);
    }

    /** The matrix ζ^r ⊗ τ^(xz) X^x Z^z. */
    public Matrix matrix(Pauli pauli) {
        Matrix matrix = Matrix.identity(1).rotated(pauli.phase() * zeta());
        for (int qudit = 0; qudit < qudits; qudit++) {
            int x = pauli.x(qudit);
            int z = pauli.z(qudit);
            matrix = matrix.tensor(gate("X").power(x).times(gate("Z").power(z)).rotated(x * z * tau()));
        }
        return matrix;
    }

    /** The Pauli with this matrix. It is an assertion failure if there is none. */
    public Pauli pauli(Matrix matrix) {
        // A Pauli moves |0…0> to |x>, and gives a state with one 1 in it a further phase ζ^z.
        int shifted = imageOfState(matrix, 0);
        Pauli.Builder pauli = Pauli.builder(Dimension.of(d), qudits);
        for (int qudit = 0; qudit < qudits; qudit++) {
            int state = stride(qudit);
            double turns = matrix.turnsAt(imageOfState(matrix, state), state) - matrix.turnsAt(shifted, 0);
            pauli.set(qudit, shifted / state % d, (int) Math.round(turns * d));
        }
        double turns = matrix.turnsAt(shifted, 0) - matrix(pauli.build()).turnsAt(shifted, 0);
        Pauli found = pauli.phase((int) Math.round(turns * d)).build();
        if (!matrix(found).isCloseTo(matrix)) {
            throw new AssertionError("the matrix is no Pauli; the nearest is " + found);
        }
        return found;
    }

    /** The Pauli U P U†. */
    public Pauli conjugate(Matrix unitary, Pauli pauli) {
        return pauli(unitary.conjugate(matrix(pauli)));
    }

    /** The Clifford that conjugates the basis Paulis as a unitary does. */
    public Clifford clifford(Matrix unitary) {
        List<Pauli> images = IntStream.range(0, 2 * qudits)
                .mapToObj(row -> pauli(unitary.conjugate(gate(row % 2 == 0 ? "X" : "Z", 1, row / 2))))
                .toList();
        return Clifford.of(Dimension.of(d), qudits, images);
    }

    /** The distance between two states that differ by 1 on a qudit. */
    private int stride(int qudit) {
        return (int) Math.round(Math.pow(d, qudits - 1 - qudit));
    }

    private static int imageOfState(Matrix matrix, int state) {
        return IntStream.range(0, matrix.size())
                .filter(row -> !matrix.isZeroAt(row, state))
                .findFirst()
                .orElseThrow();
    }

    private static Matrix permutation(int size, IntUnaryOperator image) {
        return Matrix.of(size, 1, (row, column) -> row == image.applyAsInt(column) ? 0 : Double.NaN);
    }

    private static Matrix diagonal(int size, IntUnaryOperator exponent, double turns) {
        return Matrix.of(size, 1, (row, column) -> row == column ? exponent.applyAsInt(row) * turns : Double.NaN);
    }
}
