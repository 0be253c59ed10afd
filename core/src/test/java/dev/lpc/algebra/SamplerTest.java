package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
    /** The group has d^(2n) phases for each of the |Sp(2n, Z_d)| matrices. */
    @ParameterizedTest
    @CsvSource({"2,1,24", "3,1,216", "4,1,768", "6,1,5184", "2,2,11520"})
    void everyCliffordIsEquallyLikely(int d, int qudits, int groupOrder) {
        assertUniform(Dimension.of(d), qudits, groupOrder, Clifford::toString);
    }

    @Test
    void theLastImageIsUniformAmongPaulisOfFullOrder() {
        assertUniform(Dimension.of(4), 2, 4 * (256 - 16), clifford -> clifford.image(3));
    }

    @Test
    void theLastPairIsUniformAmongConjugatePairs() {
        assertUniform(
                Dimension.of(3),
                2,
                80 * 27,
                clifford -> List.of(
                        clifford.image(2).withPhase(0), clifford.image(3).withPhase(0)));
    }

    @ParameterizedTest
    @CsvSource({"1,24", "2,11520"})
    void theQubitSamplerMakesEveryCliffordEquallyLikely(int qubits, int groupOrder) {
        assertUniform(groupOrder, random -> byProducts(qubits, random).toString());
    }

    @ParameterizedTest
    @CsvSource({"0,1", "4,5"})
    void theQubitSamplerMakesConjugatePairsEquallyLikely(int x, int z) {
        assertUniform(63 * 32, random -> {
            Clifford clifford = byProducts(3, random);
            return List.of(clifford.image(x).withPhase(0), clifford.image(z).withPhase(0));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 31, 32, 33, 63, 64, 65, 97, 128, 129, 769})
    void theQubitSamplerGivesCliffords(int qubits) {
        Clifford clifford = byProducts(qubits, new SplittableRandom(qubits));
        List<Pauli> images =
                IntStream.range(0, 2 * qubits).mapToObj(clifford::image).toList();
        assertThat(Clifford.of(clifford.dimension(), qubits, images)).isEqualTo(clifford);
    }

    private static Clifford byProducts(int qubits, SplittableRandom random) {
        Dimension two = Dimension.of(2);
        return new Clifford(two, new QubitSampler(two.kernel(), qubits, random).tableau());
    }

    private static void assertUniform(Dimension d, int qudits, int outcomes, Function<Clifford, Object> outcome) {
        assertUniform(outcomes, random -> outcome.apply(Clifford.random(d, qudits, random)));
    }

    /** Every outcome appears, and χ² lies within four standard deviations of its mean. */
    private static void assertUniform(int outcomes, Function<SplittableRandom, Object> draw) {
        int expected = 16;
        SplittableRandom random = new SplittableRandom(4);
        Map<Object, Integer> counts = new HashMap<>();
        for (int i = 0; i < expected * outcomes; i++) {
            counts.merge(draw.apply(random), 1, Integer::sum);
        }
        double chiSquared = counts.values().stream()
                .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                .sum();
        assertThat(counts).hasSize(outcomes);
        assertThat(Math.abs(chiSquared - (outcomes - 1))).isLessThan(4 * Math.sqrt(2.0 * (outcomes - 1)));
    }
}
