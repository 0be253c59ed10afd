package dev.lpc.synthesis.greedy;

import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;

/**
 * A qubit coupling and the side of the matrix that it acts on, packed into an int. The letters are 1 for X, 2 for Z and
 * 3 for Y, so the product of two letters is their XOR.
 */
public final class Move {
    /** The side of the gates that follow the Clifford. */
    public static final int OUTPUT = 0;

    /** The side of the gates that precede the Clifford. */
    public static final int INPUT = 1;

    /** The widest register that a move can address. */
    public static final int MAX_QUBITS = 512;

    /** The number of low bits that a move takes. */
    public static final int BITS = 23;

    private Move() {}

    /** The coupling of the letter u on qubit a with the letter v on qubit b. */
    public static int of(int side, int a, int u, int b, int v) {
        return side << 22 | a << 13 | u << 11 | b << 2 | v;
    }

    /** The move for a qubit coupling. */
    public static int of(int side, Coupling coupling) {
        return of(side, coupling.a(), code(coupling.u()), coupling.b(), code(coupling.v()));
    }

    /** {@link #OUTPUT} or {@link #INPUT}. */
    public static int side(int move) {
        return move >> 22;
    }

    /** The first qubit. */
    public static int a(int move) {
        return (move >> 13) & (MAX_QUBITS - 1);
    }

    /** The letter on the first qubit. */
    public static int u(int move) {
        return (move >> 11) & 3;
    }

    /** The second qubit. */
    public static int b(int move) {
        return (move >> 2) & (MAX_QUBITS - 1);
    }

    /** The letter on the second qubit. */
    public static int v(int move) {
        return move & 3;
    }

    /** The coupling of a move, whatever its side. */
    public static Coupling coupling(int move) {
        return new Coupling(a(move), letter(u(move)), b(move), letter(v(move)));
    }

    /** A letter that anticommutes with the given one. */
    static int other(int letter) {
        return letter == 1 ? 2 : 1;
    }

    static Letter letter(int code) {
        return new Letter(code & 1, code >> 1);
    }

    static int code(Letter letter) {
        return letter.x() | letter.z() << 1;
    }
}
