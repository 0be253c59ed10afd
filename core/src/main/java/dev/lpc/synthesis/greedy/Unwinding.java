package dev.lpc.synthesis.greedy;

import dev.lpc.synthesis.symplectic.Coupling;
import java.util.List;
import java.util.stream.IntStream;

/** Turns moves on both sides of a matrix into couplings that all follow it. */
public final class Unwinding {
    private Unwinding() {}

    /**
     * Couplings that bring every input onto its own qubit.
     *
     * @param moves in the order applied
     * @param end the matrix after the moves, which has one block in each line
     */
    public static List<Coupling> couplings(int[] moves, BitPlanes end) {
        int[] outputs = IntStream.range(0, end.qubits())
                .map(input -> end.partner(Move.INPUT, input))
                .toArray();
        int[] following = new int[moves.length];
        int front = 0;
        int back = moves.length;
        for (int move : moves) {
            if (Move.side(move) == Move.OUTPUT) {
                following[front++] = move;
            } else {
                // Carried through what is left of the matrix, the first gate of the circuit is the last to be undone.
                int a = outputs[Move.a(move)];
                int b = outputs[Move.b(move)];
                int u = end.image(Move.a(move), Move.u(move), a);
                int v = end.image(Move.b(move), Move.v(move), b);
                following[--back] = Move.of(Move.OUTPUT, a, u, b, v);
            }
        }
        return SwapMerging.merge(
                IntStream.of(following).mapToObj(Move::coupling).toList(), outputs);
    }
}
