package dev.lpc.synthesis.exact;

import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import java.util.ArrayList;
import java.util.List;

/** A {@link Coupling} of qubits, with its letters as numbers: 1 is X, 2 is Z and 3 is Y. It is its own inverse. */
public record Move(int a, int u, int b, int v) {
    /** The move that a coupling of qubits makes. */
    public static Move of(Coupling coupling) {
        return new Move(coupling.a(), code(coupling.u()), coupling.b(), code(coupling.v()));
    }

    /** The nine moves on each pair of a register. */
    static List<Move> all(int qubits) {
        List<Move> moves = new ArrayList<>();
        for (int b = 1; b < qubits; b++) {
            for (int a = 0; a < b; a++) {
                for (int letters = 0; letters < 9; letters++) {
                    moves.add(new Move(a, 1 + letters / 3, b, 1 + letters % 3));
                }
            }
        }
        return moves;
    }

    /** This move as the other stages know it. */
    public Coupling toCoupling() {
        return new Coupling(a, letter(u), b, letter(v));
    }

    boolean overlaps(Move other) {
        return a == other.a || a == other.b || b == other.a || b == other.b;
    }

    private static int code(Letter letter) {
        return letter.x() | (letter.z() << 1);
    }

    private static Letter letter(int code) {
        return new Letter(code & 1, code >> 1);
    }
}
