package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.violation.Violation;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cliffords that are large and dense enough to go through tables. */
class DenseQubitTest {
    private static final Dimension QUBIT = Dimension.of(2);

    private final Random random = new Random(13);

    @ParameterizedTest
    @ValueSource(ints = {33, 100, 290})
    void theInverseUndoesEveryImageWithItsSign(int qubits) {
        Clifford clifford = Clifford.random(QUBIT, qubits, random);
        Clifford inverse = clifford.inverse();
        Clifford identity = Clifford.identity(QUBIT, qubits);
        for (int row = 0; row < 2 * qubits; row++) {
            assertThat(inverse.apply(clifford.image(row))).isEqualTo(identity.image(row));
        }
        assertThat(clifford.then(inverse)).isEqualTo(identity);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 33, 64, 100, 290})
    void theCheckNamesThePairThatIsBroken(int qubits) {
        Kernel kernel = QUBIT.kernel();
        Clifford clifford = Clifford.random(QUBIT, qubits, random);
        long[][] rows = new long[2 * qubits][];
        Arrays.setAll(rows, row -> clifford.image(row).row());
        SymplecticCheck.ofBasisImages(kernel, rows, qubits);
        for (int first : new int[] {0, Math.min(63, qubits - 1), 2 * qubits - 4}) {
            // Adding the partner of one row to another changes ω for that pair alone.
            int second = random.nextInt(first + 2, 2 * qubits);
            long[][] broken = rows.clone();
            broken[second] = rows[second].clone();
            kernel.addMultiple(broken[second], rows[first ^ 1], 1);
            assertThatThrownBy(() -> SymplecticCheck.ofBasisImages(kernel, broken, qubits))
                    .isInstanceOfSatisfying(
                            NotSymplecticException.class,
                            e -> assertThat(e.violation()).isEqualTo(new Violation.Commutation(first, second, 1, 0)));
        }
    }
}
