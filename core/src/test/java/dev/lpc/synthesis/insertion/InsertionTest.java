package dev.lpc.synthesis.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.synthesis.finish.Finisher;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Reduction;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InsertionTest {
    private static final Search NORMAL = Search.of(Effort.NORMAL, Objective.GATES, 0);
    private static final long LITTLE_WORK = 300_000;

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 9, 17, 31, 32})
    void buildsAnyClifford(int qubits) {
        Clifford target = Clifford.random(Dimension.QUBIT, qubits, new Random(qubits));
        assertThat(circuit(target).toClifford()).isEqualTo(target);
    }

    @Test
    void buildsAMapThatLeavesNoInputOnItsQubit() {
        Circuit.Builder cycle = Circuit.builder(Dimension.QUBIT, 7);
        for (int qubit = 0; qubit < 6; qubit++) cycle.add(Gate.SWAP, 1, qubit, qubit + 1);
        Clifford target = cycle.build().toClifford();
        Circuit found = circuit(target);
        assertThat(found.toClifford()).isEqualTo(target);
        assertThat(found.twoQuditGates()).isLessThanOrEqualTo(18);
    }

    @Test
    void keepsToCnotsWhereTheMapDoes() {
        Random random = new Random(1);
        Circuit.Builder cnots = Circuit.builder(Dimension.QUBIT, 12);
        for (int i = 0; i < 400; i++) {
            int control = random.nextInt(12);
            cnots.add(Gate.SUM, 1, control, (control + 1 + random.nextInt(11)) % 12);
        }
        Clifford target = cnots.build().toClifford();
        Circuit found = circuit(target);
        assertThat(found.toClifford()).isEqualTo(target);
        assertThat(found.gates()).allMatch(gate -> gate.gate() == Gate.SUM).hasSizeLessThan(50);
    }

    @Test
    void givesTheSameOnAnyNumberOfThreads() {
        Clifford target = Clifford.random(Dimension.QUBIT, 7, new Random(7));
        assertThat(solvedOn(1, target)).isEqualTo(solvedOn(3, target));
    }

    @Test
    void theDecoderFindsAPlantedSum() {
        SplittableRandom random = new SplittableRandom(3);
        long[] vectors = random.longs(300).toArray();
        List<Integer> planted = List.of(7, 80, 150, 151, 230, 299);
        long sum = planted.stream().mapToLong(i -> vectors[i]).reduce(0, (a, b) -> a ^ b);
        assertThat(Decoder.solve(vectors, sum, 100_000_000, random).chosen()).containsExactlyInAnyOrderElementsOf(planted);
    }

    private static List<Coupling> solvedOn(int threads, Clifford target) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> new Insertion().solve(target, NORMAL)).join();
        } finally {
            pool.shutdown();
        }
    }

    private static Circuit circuit(Clifford target) {
        Reduction reduction = new Reduction(target);
        Insertion.solve(target, NORMAL, LITTLE_WORK).forEach(reduction::apply);
        return Finisher.finish(target, reduction);
    }
}
