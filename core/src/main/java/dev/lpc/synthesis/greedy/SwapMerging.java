package dev.lpc.synthesis.greedy;

import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Undoes a permutation of qubits inside a list of couplings. A coupling and a swap of its qubits are two couplings
 * together, so a swap costs one gate, not three, wherever a coupling joins two qubits of one cycle.
 */
public final class SwapMerging {
    /** A merged swap can part qubits that no later coupling joins, so other choices are tried while swaps are left. */
    private static final int ATTEMPTS = 12;

    private final List<Coupling> merged = new ArrayList<>();

    /** For each wire of the given couplings, the qubit that it is on now. */
    private final int[] places;

    /** For each wire, what its letters are called there. */
    private final int[][] letters;

    /** For each qubit, where the wire on it must end. */
    private final int[] homes;

    private int bareSwaps;

    private SwapMerging(int[] outputs) {
        places = IntStream.range(0, outputs.length).toArray();
        letters = new int[outputs.length][];
        homes = new int[outputs.length];
        for (int input = 0; input < outputs.length; input++) {
            letters[input] = new int[] {0, 1, 2, 3};
            homes[outputs[input]] = input;
        }
    }

    /** Given qubit couplings that leave input i on {@code outputs[i]}, couplings that leave it on qubit i. */
    public static List<Coupling> merge(List<Coupling> couplings, int[] outputs) {
        SplittableRandom random = new SplittableRandom(0);
        SwapMerging best = new SwapMerging(outputs).run(couplings, random, 1);
        for (int attempt = 0; attempt < ATTEMPTS && best.bareSwaps > 0; attempt++) {
            SwapMerging next = new SwapMerging(outputs).run(couplings, random, attempt / (double) ATTEMPTS);
            if (next.bareSwaps < best.bareSwaps) {
                best = next;
            }
        }
        return best.merged;
    }

    /** Takes every swap that brings a wire home, and the given share of the others that split a cycle. */
    private SwapMerging run(List<Coupling> couplings, SplittableRandom random, double share) {
        for (Coupling coupling : couplings) {
            int a = places[coupling.a()];
            int b = places[coupling.b()];
            int u = letters[coupling.a()][Move.code(coupling.u())];
            int v = letters[coupling.b()][Move.code(coupling.v())];
            if (homes[a] == b || homes[b] == a || (inOneCycle(a, b) && random.nextDouble() < share)) {
                // With C' on the other letters, C C' C is a swap, so C and then that swap is C' and then C.
                add(a, Move.other(u), b, Move.other(v));
                rename(letters[coupling.a()], u, v);
                rename(letters[coupling.b()], v, u);
                places[coupling.a()] = b;
                places[coupling.b()] = a;
                swapHomes(a, b);
            }
            add(a, u, b, v);
        }
        for (int qubit = 0; qubit < homes.length; qubit++) {
            while (homes[qubit] != qubit) {
                addBareSwap(qubit, homes[qubit]);
            }
        }
        return this;
    }

    private boolean inOneCycle(int a, int b) {
        int qubit = homes[a];
        while (qubit != a && qubit != b) {
            qubit = homes[qubit];
        }
        return qubit == b;
    }

    /** Carries letters through the swap, which takes {@code from} to the other of {@code to}, and its other to it. */
    private static void rename(int[] names, int from, int to) {
        for (int letter = 1; letter < names.length; letter++) {
            if (names[letter] == from) {
                names[letter] = Move.other(to);
            } else {
                names[letter] = names[letter] == Move.other(from) ? to : to ^ Move.other(to);
            }
        }
    }

    private void add(int a, int u, int b, int v) {
        merged.add(new Coupling(a, Move.letter(u), b, Move.letter(v)));
    }

    private void addBareSwap(int a, int b) {
        merged.add(new Coupling(a, Letter.Z, b, Letter.X));
        merged.add(new Coupling(a, Letter.X, b, Letter.Z));
        merged.add(new Coupling(a, Letter.Z, b, Letter.X));
        swapHomes(a, b);
        bareSwaps++;
    }

    private void swapHomes(int a, int b) {
        int home = homes[a];
        homes[a] = homes[b];
        homes[b] = home;
    }
}
