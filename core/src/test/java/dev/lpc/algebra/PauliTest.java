package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import dev.lpc.testing.Dense;
import dev.lpc.testing.Matrix;
import dev.lpc.testing.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PauliTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void starAndOmegaAgreeWithMatrices(Dimension d) {
        Dense dense = new Dense(d, 2);
        for (int trial = 0; trial < 40; trial++) {
            Pauli p = Samples.pauli(d, 2, random);
            Pauli q = Samples.pauli(d, 2, random);
            Matrix product = dense.matrix(p).times(dense.matrix(q));
            Matrix reversed = dense.matrix(q).times(dense.matrix(p));
            int omega = p.omega(q);
            assertThat(omega).isBetween(0, d.value() - 1);
            assertThat(product.isCloseTo(reversed.rotated(omega * dense.zeta())))
                    .isTrue();
            assertThat(p.star(q)).isEqualTo(dense.pauli(product.rotated(-omega * dense.tau())));
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void powIsTheMatrixPower(Dimension d) {
        Dense dense = new Dense(d, 2);
        for (int k = -d.value() - 1; k <= 2 * d.value(); k++) {
            Pauli p = Samples.pauli(d, 2, random);
            assertThat(p.pow(k)).isEqualTo(dense.pauli(dense.matrix(p).power(k)));
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void tensorIsTheKroneckerProduct(Dimension d) {
        Dense one = new Dense(d, 1);
        for (int trial = 0; trial < 10; trial++) {
            Pauli p = Samples.pauli(d, 1, random);
            Pauli q = Samples.pauli(d, 1, random);
            assertThat(p.tensor(q))
                    .isEqualTo(new Dense(d, 2).pauli(one.matrix(p).tensor(one.matrix(q))));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | X | Z | -Y",
                "2 | Z | X | +Y",
                "4 | <2> X^2 [1,2] | <1> [3,2] [3,1] | <1> [1,2] Z^3",
                "6 | <2> [4,2] X | <2> [1,2] X | <1> [5,4] X^2",
                "8 | <7> I [3,7] | <4> Z^7 Y | <3> Z^7 X^4"
            })
    void knownProducts(int d, String left, String right, String product) {
        Dimension dimension = Dimension.of(d);
        assertThat(Pauli.parse(dimension, left).star(Pauli.parse(dimension, right)))
                .hasToString(product);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 128, 129, 65_536, 1_073_741_789, Dimension.MAX - 2, Dimension.MAX - 1, Dimension.MAX})
    void lawsHoldWithoutOverflow(int value) {
        Dimension d = Dimension.of(value);
        for (int trial = 0; trial < 50; trial++) {
            Pauli p = Samples.pauli(d, 65, random);
            Pauli q = Samples.pauli(d, 65, random);
            long a = random.nextInt();
            long b = random.nextInt();
            assertThat(p.pow(a).star(p.pow(b))).isEqualTo(p.pow(a + b));
            assertThat(p.pow(a).pow(b)).isEqualTo(p.pow(a * b));
            assertThat(p.pow(a).omega(q)).isEqualTo(d.reduce(-a * q.omega(p)));
            assertThat(p.tensor(q).phase()).isEqualTo(d.reduce(p.phase() + q.phase()));
            assertThat(p.withPhase((int) a).phase()).isEqualTo(d.reduce(a));
        }
    }

    @Test
    void supportSkipsIdentities() {
        Pauli pauli = Pauli.parse(Dimension.of(5), "Z3*[1,2]64*X199");
        assertThat(pauli.weight()).isEqualTo(3);
        assertThat(pauli.nextSupport(0)).isEqualTo(3);
        assertThat(pauli.nextSupport(4)).isEqualTo(64);
        assertThat(pauli.nextSupport(199)).isEqualTo(199);
        assertThat(pauli.nextSupport(200)).isEqualTo(-1);
    }

    @Test
    void aBuiltPauliDoesNotFollowItsBuilder() {
        Pauli.Builder builder = Pauli.builder(Dimension.QUBIT, 2).set(0, 1, 0);
        Pauli first = builder.build();
        assertThat(builder.set(1, 3, -1).phase(1).build()).hasToString("-XY");
        assertThat(first).hasToString("+XI");
    }

    @Test
    void mismatchedOperandsAreRejected() {
        Pauli x = Pauli.parse(Dimension.QUBIT, "X");
        assertThatIllegalArgumentException().isThrownBy(() -> x.star(x.tensor(x)));
        assertThatIllegalArgumentException().isThrownBy(() -> x.omega(Pauli.parse(Dimension.of(3), "X")));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> x.z(1));
    }
}
