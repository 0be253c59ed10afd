package dev.lpc.synthesis.insertion;

import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;

/** A coupling of two qubits, by a letter on each. */
record Link(int a, int u, int b, int v) {
    Coupling toCoupling() {
        return new Coupling(a, letter(u), b, letter(v));
    }

    private static Letter letter(int bits) {
        return new Letter(bits & 1, bits >> 1);
    }
}
