package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    /** Every outcome appears, and χ² lies within four standard deviations of its mean. */
    private static void assertUniform(Dimension d, int qudits, int outcomes, Function<Clifford, Object> outcome) {
        int expected = 16;
        SplittableRandom random = new SplittableRandom(4);
        Map<Object, Integer> counts = new HashMap<>();
        for (int i = 0; i < expected * outcomes; i++) {
            counts.merge(outcome.apply(Clifford.random(d, qudits, random)), 1, Integer::sum);
        }
        double chiSquared = counts.values().stream()
                .mapToDouble(count -> Math.pow(count - expected, 2) / expected)
                .sum();
        assertThat(counts).hasSize(outcomes);
        assertThat(Math.abs(chiSquared - (outcomes - 1))).isLessThan(4 * Math.sqrt(2.0 * (outcomes - 1)));
    }
}
