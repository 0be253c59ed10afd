package dev.lpc.synthesis.finish;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.synthesis.finish.PauliGathering.PowerOfZ;
import java.util.List;

/**
 * Writes the gate that is to a Pauli what S is to Z: it multiplies the eigenspace of ζ^j by τ^(j²). A tree of gates
 * gathers the Pauli into powers of Z on two qudits, diagonal gates act there, and the tree is undone.
 */
public final class PauliRotation {
    private PauliRotation() {}

    /** A power of the gate, with exact phases. For a prime d and a weight w above 1 it has 2w - 3 two-qudit gates. */
    public static Circuit circuit(SparsePauli axis, long power) {
        Circuit.Builder gates = Circuit.builder(axis.dimension(), axis.minQudits());
        List<PowerOfZ> roots = new PauliGathering(axis.dimension(), gates).gather(axis, 2);
        Circuit undo = gates.build().inverse();
        rotate(gates, roots, axis.phase(), power, axis.dimension());
        undo.gates().forEach(gates::add);
        return gates.build();
    }

    /** Multiplies out τ^(k (a j + b l + r)²), for the roots Z^a and Z^b and the phase ζ^r. */
    private static void rotate(Circuit.Builder gates, List<PowerOfZ> roots, int r, long power, Dimension dimension) {
        long order = dimension.phaseOrder();
        long k = Math.floorMod(power, order);
        // S^d is Z^(d/2), so a minus sign needs no gate of its own.
        boolean isNegated = 2 * r == dimension.value();
        for (PowerOfZ root : roots) {
            long ka = k * root.power() % order;
            gates.add(Gate.S, ka * root.power() + (isNegated ? ka * dimension.value() : 0), root.qudit());
            gates.add(Gate.Z, isNegated ? 0 : ka * r, root.qudit());
        }
        if (roots.size() == 2) {
            PowerOfZ a = roots.get(0);
            PowerOfZ b = roots.get(1);
            gates.add(Gate.CZ, (k * a.power() % order) * b.power(), a.qudit(), b.qudit());
        }
    }
}
