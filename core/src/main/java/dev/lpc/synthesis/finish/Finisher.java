package dev.lpc.synthesis.finish;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.symplectic.Reduction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Turns any method's reduction into a circuit: names the gates, then fixes every phase with one layer of Paulis. */
public final class Finisher {
    private Finisher() {}

    /** The circuit for a Clifford, given a finished reduction of its matrix. */
    public static Circuit finish(Clifford target, Reduction reduction) {
        Dimension dimension = target.dimension();
        Circuit body = Lowering.lower(reduction);
        Clifford actual = body.toClifford();
        Circuit.Builder circuit = Circuit.builder(dimension, body.qudits());
        int[] firstShear = firstShears(body);
        BitSet withSign = new BitSet();
        // Placed first, a Pauli changes the phase of one image only: Z^k that of X by k, and X^k that of Z by -k.
        for (int qudit = 0; qudit < target.inputs(); qudit++) {
            circuit.add(Gate.X, -missingPhase(target, actual, 2 * qudit + 1), qudit);
            int z = missingPhase(target, actual, 2 * qudit);
            if (2L * z == dimension.value() && firstShear[qudit] >= 0) {
                withSign.set(firstShear[qudit]);
            } else {
                circuit.add(Gate.Z, z, qudit);
            }
        }
        for (int i = 0; i < body.size(); i++) {
            Operation gate = body.gates().get(i);
            if (withSign.get(i)) {
                // Z^(d/2) is S^d, so it needs no gate of its own.
                circuit.add(Gate.S, (long) gate.power() + dimension.value(), gate.first());
            } else {
                circuit.add(gate);
            }
        }
        if (target.inputs() < target.outputs()) {
            circuit.data(IntStream.range(0, target.inputs()).toArray());
        }
        return circuit.build();
    }

    private static int missingPhase(Clifford target, Clifford actual, int row) {
        return target.dimension()
                .reduce(target.image(row).phase() - actual.image(row).phase());
    }

    /** For each qudit, the index of the first S that a Z at the start commutes its way to, or -1. */
    private static int[] firstShears(Circuit body) {
        int[] first = new int[body.qudits()];
        Arrays.fill(first, -1);
        BitSet decided = new BitSet();
        for (int i = 0; i < body.size(); i++) {
            Operation gate = body.gates().get(i);
            int changed = gate.gate() == Gate.SUM ? gate.second() : gate.first();
            if (gate.gate() != Gate.CZ && !decided.get(changed)) {
                decided.set(changed);
                first[changed] = gate.gate() == Gate.S ? i : -1;
            }
        }
        return first;
    }
}
