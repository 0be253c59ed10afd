package dev.lpc.codes.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Gate;
import dev.lpc.codes.SampleCodes;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.distance.CircuitDistance;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.noise.NoiseModel;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryExperimentTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"2, 3, false", "2, 9, false", "3, 5, false", "6, 5, false", "2, 5, true", "5, 3, true"})
    void aShuffledSurfaceCodeKeepsItsDistanceInFourLayers(int d, int size, boolean isXzzx) {
        StabilizerCode code = shuffled(surface(Dimension.of(d), size, isXzzx));
        for (boolean isZ : List.of(false, true)) {
            MemoryExperiment experiment = MemoryExperiment.of(code, isZ, FAST).orElseThrow();
            assertThat(experiment.layers()).isEqualTo(4);
            assertThat(experiment.hasNoiselessEnds()).isFalse();
            assertThat(distance(experiment).lower()).isEqualTo(size);
        }
    }

    @Test
    void aShuffledToricCodeKeepsItsDistanceInFourLayers() {
        StabilizerCode code = shuffled(bicycle(5, 5, new int[][] {{0, 0}, {1, 0}}, new int[][] {{0, 0}, {0, 1}}));
        MemoryExperiment experiment = MemoryExperiment.of(code, true, FAST).orElseThrow();
        assertThat(experiment.layers()).isEqualTo(4);
        assertThat(distance(experiment).lower()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aShuffledBicycleCodeTakesSevenLayersEvenWithoutSomeGenerators(int missing) {
        List<Pauli> all = bicycle(6, 6, new int[][] {{3, 0}, {0, 1}, {0, 2}}, new int[][] {{0, 3}, {1, 0}, {2, 0}});
        StabilizerCode code = shuffled(all.subList(missing, all.size()));
        assertThat(MemoryExperiment.of(code, true, FAST).orElseThrow().layers()).isEqualTo(7);
    }

    /** Building the steps checks what each ancilla measures, and that every detector is fixed. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 1000})
    void anyCodeHasAnExperimentWithEitherEntangler(int d) {
        for (Entangler entangler : Entangler.values()) {
            StabilizerCode code = SampleCodes.random(d, 5, 2, random);
            QuantumProcess process = MemoryExperiment.of(code, random.nextBoolean(), FAST.withEntangler(entangler))
                    .orElseThrow()
                    .process(1_000_000_000);
            assertThat(BackwardSweep.detectors(process.steps())).isGreaterThan(3L * 999_999_999);
            assertThat(process.first(step -> step instanceof Step.Observable part && part.index() == 1))
                    .isPresent();
            Gate other = entangler == Entangler.CZ ? Gate.SUM : Gate.CZ;
            assertThat(Steps.written(process.steps()))
                    .noneMatch(placed -> entangler != Entangler.ANY
                            && placed.step() instanceof UnitaryStep unitary
                            && unitary.gates().stream().anyMatch(gate -> gate.gate() == other));
        }
    }

    @Test
    void noiselessEndsProtectACodeWithoutAProductBasis() {
        MemoryExperiment experiment = MemoryExperiment.of(SampleCodes.parse(2, SampleCodes.FIVE), true, FAST)
                .orElseThrow();
        assertThat(experiment.hasNoiselessEnds()).isTrue();
        assertThat(distance(experiment).lower()).isEqualTo(2);
    }

    @Test
    void readsStabilizersThatAreOnlyProductsOfGenerators() {
        MemoryExperiment experiment = MemoryExperiment.of(SampleCodes.parse(2, "XXXX, YYYY"), true, FAST)
                .orElseThrow();
        assertThat(experiment.hasNoiselessEnds()).isFalse();
        assertThat(BackwardSweep.detectors(experiment.process(1).steps())).isEqualTo(2);
    }

    @Test
    void takesAGroupThatIsNotFree() {
        StabilizerCode code = SampleCodes.parse(4, "Z^2 I, Z Z");
        assertThat(distance(MemoryExperiment.of(code, true, FAST).orElseThrow()).upper())
                .hasValue(2);
    }

    private static CircuitDistance distance(MemoryExperiment experiment) {
        return CircuitDistance.of(NoiseModel.parse("uniform:0.001").applyTo(experiment.process(3)), Effort.NORMAL);
    }

    private StabilizerCode shuffled(List<Pauli> generators) {
        int qudits = generators.get(0).qudits();
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, qudits).boxed().toList());
        List<Pauli> order = new ArrayList<>(generators);
        Collections.shuffle(places, random);
        Collections.shuffle(order, random);
        StabilizerCode.Builder code = StabilizerCode.builder(generators.get(0).dimension(), qudits);
        order.forEach(generator -> code.generator(generator.renumbered(qudits, places::get)));
        return code.build();
    }

    private static List<Pauli> surface(Dimension dimension, int size, boolean isXzzx) {
        List<Pauli> generators = new ArrayList<>();
        for (int face = 0; face < (size + 1) * (size + 1); face++) {
            int top = face / (size + 1) - 1;
            int left = face % (size + 1) - 1;
            boolean isX = (top + left) % 2 == 0;
            Pauli.Builder builder = Pauli.builder(dimension, size * size);
            for (int row = Math.max(top, 0); row < Math.min(top + 2, size); row++) {
                for (int column = Math.max(left, 0); column < Math.min(left + 2, size); column++) {
                    int x = isX ? 1 - 2 * (row - top) : 0;
                    int z = isX ? 0 : 1 - 2 * (column - left);
                    boolean isTurned = isXzzx && (row + column) % 2 == 1;
                    builder.set(row * size + column, isTurned ? -z : x, isTurned ? x : z);
                }
            }
            Pauli check = builder.build();
            if (check.weight() == 4 || (check.weight() == 2 && isX == (top < 0 || top == size - 1)))
                generators.add(check);
        }
        return generators;
    }

    private static List<Pauli> bicycle(int l, int m, int[][] a, int[][] b) {
        List<Pauli> generators = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            for (int cell = 0; cell < l * m; cell++) {
                Pauli.Builder check = Pauli.builder(Dimension.QUBIT, 2 * l * m);
                for (int half = 0; half < 2; half++) {
                    for (int[] term : (half == 0) == (sign == 1) ? a : b) {
                        int place = Math.floorMod(cell / m + sign * term[0], l) * m
                                + Math.floorMod(cell + sign * term[1], m);
                        check.set(half * l * m + place, (1 + sign) / 2, (1 - sign) / 2);
                    }
                }
                generators.add(check.build());
            }
        }
        return generators;
    }
}
