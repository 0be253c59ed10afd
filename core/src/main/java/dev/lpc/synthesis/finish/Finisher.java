package dev.lpc.synthesis.finish;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Reduction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Turns any method's reduction into a circuit: names the gates, then fixes every phase with one layer of Paulis. */
public final class Finisher {
    private Finisher() {}

    /** The circuit for a Clifford, given couplings that solve it. It has been simulated and found right. */
    public static Circuit finish(Clifford target, List<Coupling> couplings, Entangler entangler) {
        Reduction reduction = new Reduction(target);
        couplings.forEach(reduction::apply);
        Circuit circuit = withPhases(target, Lowering.lower(reduction, entangler));
        verify(circuit, target);
        return circuit;
    }

    private static void verify(Circuit circuit, Clifford target) {
        Clifford actual = circuit.toClifford();
        for (int row = 0; row < 2 * target.inputs(); row++) {
            if (!actual.image(row).equals(target.image(row))) {
                String name = Clifford.rowName(row);
                throw new IllegalStateException("synthesis made a circuit with a wrong image of " + name);
            }
        }
    }

    private static Circuit withPhases(Clifford target, Circuit body) {
        Dimension dimension = target.dimension();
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
        return Signs.fold(circuit.build());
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
