package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DimensionTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 12, 30, Dimension.MAX - 1, Dimension.MAX})
    void exactlyTheUnitsHaveInverses(int value) {
        Dimension d = Dimension.of(value);
        for (int a = -40; a <= 40; a++) {
            int candidate = a;
            boolean coprime =
                    BigInteger.valueOf(a).gcd(BigInteger.valueOf(value)).intValue() == 1;
            assertThat(d.isUnit(a)).isEqualTo(coprime);
            if (coprime) {
                assertThat(d.reduce((long) a * d.invert(a))).isEqualTo(1);
            } else {
                assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> d.invert(candidate));
            }
        }
    }

    @Test
    void thePhaseOrderDoublesForEvenDimensions() {
        assertThat(Dimension.of(9).phaseOrder()).isEqualTo(9);
        assertThat(Dimension.of(Dimension.MAX).phaseOrder()).isEqualTo(1L << 31);
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 1, Dimension.MAX + 1})
    void outOfRangeIsRejected(int value) {
        assertThatIllegalArgumentException().isThrownBy(() -> Dimension.of(value));
    }
}
