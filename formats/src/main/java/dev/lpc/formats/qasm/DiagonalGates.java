package dev.lpc.formats.qasm;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import java.util.Optional;

/** Spells a diagonal Clifford with S and CZ alone, so that an open run such as a {@code t} can pass through it. */
final class DiagonalGates {
    private DiagonalGates() {}

    static Optional<Circuit> of(Clifford clifford) {
        int qubits = clifford.inputs();
        Circuit.Builder circuit = Circuit.builder(Dimension.QUBIT, qubits);
        for (int a = 0; a < qubits; a++) {
            if (!clifford.image(2 * a + 1).equals(Pauli.basis(Dimension.QUBIT, qubits, 2 * a + 1))) {
                return Optional.empty();
            }
            Pauli image = clifford.image(2 * a);
            circuit.add(Gate.S, image.z(a) + 2L * image.phase(), a);
            for (int b = a + 1; b < qubits; b++) {
                circuit.add(Gate.CZ, image.z(b), a, b);
            }
        }
        return Optional.of(circuit.build());
    }
}
