package dev.lpc.synthesis;

import dev.lpc.algebra.Clifford;
import dev.lpc.circuit.Circuit;
import dev.lpc.synthesis.finish.Finisher;
import dev.lpc.synthesis.method.Elimination;
import dev.lpc.synthesis.method.Method;
import dev.lpc.synthesis.symplectic.Reduction;

/** Finds a circuit over X, Z, F, S, SUM and CZ for a Clifford of any dimension. Immutable and thread-safe. */
public final class Synthesizer {
    private final Method method;

    Synthesizer(Method method) {
        this.method = method;
    }

    /** The synthesizer with the default settings. */
    public static Synthesizer standard() {
        return new Synthesizer(new Elimination());
    }

    /**
     * A circuit that has been simulated and gives every image exactly, phase included. The same Clifford always gives
     * the same circuit.
     *
     * <p>A map into a larger register becomes an {@linkplain Circuit#isEncoder() encoder} with its inputs on the first
     * qudits. What it does to the Paulis of the other qudits is not specified.
     */
    public Circuit synthesize(Clifford clifford) {
        Reduction reduction = new Reduction(clifford);
        method.reduce(reduction);
        Circuit circuit = Finisher.finish(clifford, reduction);
        verify(circuit, clifford);
        return circuit;
    }

    private static void verify(Circuit circuit, Clifford clifford) {
        Clifford actual = circuit.toClifford();
        for (int row = 0; row < 2 * clifford.inputs(); row++) {
            if (!actual.image(row).equals(clifford.image(row))) {
                String name = (row % 2 == 0 ? "X" : "Z") + row / 2;
                throw new IllegalStateException("synthesis made a circuit with a wrong image of " + name);
            }
        }
    }
}
