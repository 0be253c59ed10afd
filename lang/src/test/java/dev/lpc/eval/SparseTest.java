package dev.lpc.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The β-rules on sparse Paulis against the packed algebra, which tracks its phases in another way. */
class SparseTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12, 130, (1 << 30) - 2, (1 << 30) - 1, 1 << 30})
    void productPowerAndFormAgree(int d) {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(d);
        for (int round = 0; round < 300; round++) {
            int qudits = 1 + random.nextInt(round % 2 == 0 ? 3 : 80);
            Pauli p = random(dimension, qudits, random.nextInt(2 * qudits), random);
            Pauli q = random(dimension, qudits, random.nextInt(2 * qudits), random);
            int k = random.nextInt(d);
            assertThat(Sparse.of(p).toPauli(dimension)).isEqualTo(p);
            assertSame(Sparse.of(p).combine(dimension, Sparse.of(q)), p.star(q));
            assertSame(Sparse.of(p).times(dimension, k), p.pow(k));
            assertThat(Sparse.of(p).omega(dimension, Sparse.of(q))).isEqualTo(p.omega(q));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 1 << 30})
    void longProductsInAnyOrderAgree(int d) {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(d);
        int qudits = 300;
        Accumulator product = new Accumulator(dimension, 2L * qudits, true);
        Pauli expected = Pauli.identity(dimension, qudits);
        for (int round = 0; round < 1000; round++) {
            Pauli factor = random(dimension, qudits, random.nextInt(4), random);
            expected = expected.star(factor);
            assertSame(product.add(Sparse.of(factor)).result(), expected);
        }
    }

    private static void assertSame(Sparse actual, Pauli expected) {
        assertThat(actual.toPauli(expected.dimension())).isEqualTo(expected);
        assertThat(actual.sameAs(Sparse.of(expected))).as("normal form").isTrue();
    }

    private static Pauli random(Dimension dimension, int qudits, int factors, Random random) {
        int d = dimension.value();
        Pauli.Builder builder = Pauli.builder(dimension, qudits).phase(random.nextInt(d));
        for (int i = 0; i < factors; i++) {
            builder.set(random.nextInt(qudits), exponent(d, random), exponent(d, random));
        }
        return builder.build();
    }

    private static int exponent(int d, Random random) {
        return random.nextInt(4) == 0 ? 0 : random.nextInt(d);
    }
}
