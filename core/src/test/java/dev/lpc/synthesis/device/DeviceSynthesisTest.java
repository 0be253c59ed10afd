package dev.lpc.synthesis.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Connectivity;
import dev.lpc.synthesis.options.ConnectivityException;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.options.Objective;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceSynthesisTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);
    private static final Synthesizer LINE = FAST.withConnectivity(Connectivity.line());
    private static final BiPredicate<Integer, Integer> IN_A_ROW = (a, b) -> Math.abs(a - b) == 1;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 12, 30, 1_000_003, 1 << 30})
    void anyMapFitsAnyConnectedDevice(int d) {
        Random random = new Random(d);
        for (int trial = 0; trial < 40; trial++) {
            int n = 2 + random.nextInt(5);
            List<int[]> edges = randomEdges(n + random.nextInt(4), random);
            Clifford target =
                    firstInputs(Clifford.random(Dimension.of(d), n, random), trial % 2 == 0 ? n : random.nextInt(n));
            Circuit circuit = FAST.withConnectivity(Connectivity.edges(edges))
                    .withObjective(Objective.values()[trial % 3 % 2])
                    .synthesize(target);
            check(
                    circuit,
                    target,
                    (a, b) -> edges.stream()
                            .anyMatch(edge -> (edge[0] == a && edge[1] == b) || (edge[0] == b && edge[1] == a)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6})
    void theSearchBeatsGreedOnAnyNumberOfCores(int d) {
        Clifford target = Clifford.random(Dimension.of(d), 9, new Random(d));
        Synthesizer normal = LINE.withEffort(Effort.NORMAL);
        Circuit circuit = normal.synthesize(target);
        check(circuit, target, IN_A_ROW);
        assertThat(circuit.twoQuditGates()).isLessThan(LINE.synthesize(target).twoQuditGates());
        ForkJoinPool one = new ForkJoinPool(1);
        assertThat(one.submit(() -> normal.synthesize(target)).join()).isEqualTo(circuit);
        one.shutdown();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5, 16, 64})
    void aLineTakesAtMostTwiceTheSquare(int n) {
        Clifford target = Clifford.random(Dimension.of(2), n, new Random(n));
        Circuit circuit = LINE.synthesize(target);
        check(circuit, target, IN_A_ROW);
        assertThat(circuit.twoQuditGates()).isLessThanOrEqualTo(2L * n * (n - 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void laddersAndClusterStatesTakeOneGateAnEdge(int d) {
        Circuit.Builder ladder = Circuit.builder(Dimension.of(d), 20);
        Circuit.Builder cluster = Circuit.builder(Dimension.of(d), 20);
        IntStream.range(0, 20).forEach(q -> cluster.add(Gate.F, 1, q));
        for (int q = 1; q < 20; q++) {
            ladder.add(Gate.SUM, 1, q - 1, q);
            if (q % 5 > 0) {
                cluster.add(Gate.CZ, 1, q - 1, q);
            }
            if (q >= 5) {
                cluster.add(Gate.CZ, 1, q - 5, q);
            }
        }
        assertThat(LINE.synthesize(ladder.build().toClifford()).twoQuditGates()).isEqualTo(19);
        Circuit found = FAST.withConnectivity(Connectivity.grid(4, 5))
                .synthesize(cluster.build().toClifford());
        assertThat(found.twoQuditGates()).isEqualTo(31);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 12})
    void aFarGateTakesFourForEachNodeBetween(int d) {
        for (int power = 1; power < d; power++) {
            Clifford far = Circuit.builder(Dimension.of(d), 6)
                    .add(Gate.SUM, power, 0, 5)
                    .build()
                    .toClifford();
            Circuit circuit = LINE.synthesize(far);
            check(circuit, far, IN_A_ROW);
            assertThat(circuit.twoQuditGates()).isLessThanOrEqualTo(16);
            assertThat(FAST.withConnectivity(Connectivity.ring())
                            .synthesize(far)
                            .twoQuditGates())
                    .isEqualTo(1);
        }
    }

    @Test
    void aCircuitThatFitsGetsNoWorseAndKeepsToTheEntangler() {
        Random random = new Random(1);
        Circuit.Builder builder = Circuit.builder(Dimension.of(3), 10);
        for (int i = 0; i < 40; i++) {
            int q = random.nextInt(9);
            builder.add(Gate.F, 1, q).add(Gate.S, random.nextInt(3), q + 1).add(Gate.SUM, 1, q, q + 1);
        }
        Circuit given = builder.build();
        Circuit found = LINE.withEntangler(Entangler.CZ).optimize(given);
        check(found, given.toClifford(), IN_A_ROW);
        assertThat(found.twoQuditGates()).isLessThanOrEqualTo(40);
        assertThat(found.gates()).noneMatch(gate -> gate.gate() == Gate.SUM);
    }

    @Test
    void depthOnALineIsLinear() {
        Clifford target = Clifford.random(Dimension.of(2), 48, new Random(1));
        assertThat(LINE.withObjective(Objective.DEPTH).synthesize(target).twoQuditDepth())
                .isLessThan(12 * 48);
    }

    @Test
    void aHugeDeviceDoesNotWidenTheCircuit() {
        Clifford target = Clifford.random(Dimension.of(2), 5, new Random(1));
        assertThat(FAST.withConnectivity(Connectivity.grid(40_000, 40_000))
                        .synthesize(target)
                        .qudits())
                .isEqualTo(5);
    }

    @Test
    void aDeviceInPiecesServesOnlyAMapInPieces() {
        Synthesizer split = FAST.withConnectivity(Connectivity.edges(List.of(new int[] {0, 1}, new int[] {2, 3})));
        Clifford pair = Clifford.random(Dimension.of(6), 2, new Random(1));
        check(split.synthesize(pair.tensor(pair)), pair.tensor(pair), (a, b) -> a / 2 == b / 2);
        Circuit across =
                Circuit.builder(Dimension.of(2), 4).add(Gate.CZ, 1, 1, 2).build();
        assertThatThrownBy(() -> split.optimize(across))
                .isInstanceOf(ConnectivityException.class)
                .hasMessage("the image of X1 touches qudit 2, but the device has no path from 1 to 2");
        assertThatThrownBy(() -> split.synthesize(Clifford.identity(Dimension.of(2), 5)))
                .hasMessage("the circuit needs 5 qudits, but the device has 4 nodes");
    }

    /** The gates are on edges, the images are exact, and so are those of the nodes beyond the map. */
    private static void check(Circuit circuit, Clifford target, BiPredicate<Integer, Integer> isEdge) {
        for (Operation gate : circuit.gates()) {
            assertThat(gate.gate().arity() == 1 || isEdge.test(gate.first(), gate.second()))
                    .isTrue();
        }
        Clifford actual = circuit.toClifford();
        Pauli padding = Pauli.identity(target.dimension(), circuit.qudits() - target.outputs());
        for (int row = 0; row < 2 * target.inputs(); row++) {
            assertThat(actual.image(row)).isEqualTo(target.image(row).tensor(padding));
        }
        for (int row = 2 * target.outputs(); row < 2 * circuit.qudits(); row++) {
            assertThat(actual.image(row)).isEqualTo(Pauli.basis(target.dimension(), circuit.qudits(), row));
        }
    }

    private static Clifford firstInputs(Clifford whole, int inputs) {
        return Clifford.of(
                whole.dimension(),
                whole.outputs(),
                IntStream.range(0, 2 * inputs).mapToObj(whole::image).toList());
    }

    /** A random tree, and now and then one more edge. */
    private static List<int[]> randomEdges(int size, Random random) {
        List<Integer> nodes = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(nodes, random);
        List<int[]> edges = new ArrayList<>();
        for (int i = 1; i < size; i++) {
            do {
                edges.add(new int[] {nodes.get(i), nodes.get(random.nextInt(i))});
            } while (random.nextInt(4) == 0);
        }
        return edges;
    }
}
