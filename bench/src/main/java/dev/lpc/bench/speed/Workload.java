package dev.lpc.bench.speed;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Seeded dense inputs of one size, and the calls of the public API that are timed on them. */
final class Workload {
    static final int GATES = 1_000_000;

    private static final long SEED = 1;
    private static final int GATES_A_QUDIT = 100;

    final Clifford first;
    final Clifford second;
    final List<Pauli> images;
    final Pauli pauli;

    private final Dimension dimension;
    private final int qudits;
    private final RandomGenerator random = new SplittableRandom(SEED);

    Workload(Dimension dimension, int qudits) {
        this.dimension = dimension;
        this.qudits = qudits;
        first = Clifford.random(dimension, qudits, random);
        second = Clifford.random(dimension, qudits, random);
        images = images(first);
        pauli = second.image(0);
    }

    static List<Pauli> images(Clifford clifford) {
        return IntStream.range(0, 2 * clifford.inputs())
                .mapToObj(clifford::image)
                .toList();
    }

    /** F, S and SUM, equally likely, on random qudits. For qubits they are H, S and CX. */
    static Circuit circuit(Dimension dimension, int qudits, int gates) {
        RandomGenerator random = new SplittableRandom(SEED);
        Circuit.Builder circuit = Circuit.builder(dimension, qudits);
        for (int i = 0; i < gates; i++) {
            int qudit = random.nextInt(qudits);
            switch (random.nextInt(3)) {
                case 0 -> circuit.add(Gate.F, 1, qudit);
                case 1 -> circuit.add(Gate.S, 1, qudit);
                default -> circuit.add(Gate.SUM, 1, qudit, (qudit + random.nextInt(1, qudits)) % qudits);
            }
        }
        return circuit.build();
    }

    /** As dense as a uniform sample, and cheaper to make. */
    static Clifford scrambled(Dimension dimension, int qudits) {
        return circuit(dimension, qudits, GATES_A_QUDIT * qudits).toClifford();
    }

    Clifford compose() {
        return first.then(second);
    }

    Clifford inverse() {
        return first.inverse();
    }

    Clifford random() {
        return Clifford.random(dimension, qudits, random);
    }

    Clifford complete() {
        PartialClifford.Builder stabilizers = PartialClifford.builder(dimension, qudits, qudits);
        for (int row = 1; row < images.size(); row += 2) {
            stabilizers.image(row, images.get(row));
        }
        return stabilizers.build().complete();
    }

    Clifford check() {
        return Clifford.of(dimension, qudits, images);
    }

    Pauli apply() {
        return first.apply(pauli);
    }

    Circuit synthesize(Effort effort) {
        return Synthesizer.standard().withEffort(effort).synthesize(first);
    }
}
