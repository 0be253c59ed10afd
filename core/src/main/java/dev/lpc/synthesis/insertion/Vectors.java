package dev.lpc.synthesis.insertion;

import dev.lpc.algebra.Pauli;

/** Paulis on up to 32 qubits, without phases, as one word each. A qubit's letter is two bits: X, Z, or both for Y. */
final class Vectors {
    static final int MOST_QUBITS = Long.SIZE / 2;
    static final int X = 1;
    static final int Z = 2;
    static final int Y = 3;

    private static final long ALL_X = 0x5555_5555_5555_5555L;

    private Vectors() {}

    static long of(Pauli pauli) {
        long vector = 0;
        for (int qubit = 0; qubit < pauli.qudits(); qubit++) vector |= on(qubit, pauli.x(qubit) * X + pauli.z(qubit) * Z);
        return vector;
    }

    static long on(int qubit, int letter) {
        return (long) letter << (2 * qubit);
    }

    static int letter(long vector, int qubit) {
        return (int) (vector >>> (2 * qubit)) & Y;
    }

    static long without(long vector, int qubit) {
        return vector & ~on(qubit, Y);
    }

    static int weight(long vector) {
        return Long.bitCount((vector | vector >>> 1) & ALL_X);
    }

    /** X or Z if that is its only letter, Y if it has others or both, and 0 for the identity. */
    static int kind(long vector) {
        return ((vector & ALL_X) == 0 ? 0 : X) | ((vector & ~ALL_X) == 0 ? 0 : Z);
    }

    static boolean anticommute(long p, long q) {
        return Long.bitCount(((p >>> 1 & q) ^ (p & q >>> 1)) & ALL_X) % 2 == 1;
    }

    /** A letter that anticommutes with this one: Z for X, and X otherwise. */
    static int partner(int letter) {
        return letter == X ? Z : X;
    }

    /** The image of a letter, given those of X and Z on every qubit. */
    static long image(long[] rows, int qubit, int letter) {
        return ((letter & X) == 0 ? 0 : rows[2 * qubit]) ^ ((letter & Z) == 0 ? 0 : rows[2 * qubit + 1]);
    }

    /** Follows a map with the gate that applies one Pauli controlled by another. The two must commute. */
    static void control(long[] rows, long p, long q) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] ^= (anticommute(p, rows[i]) ? q : 0) ^ (anticommute(q, rows[i]) ? p : 0);
        }
    }
}
