package dev.lpc.algebra.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Packed;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseQuditsTest {
    private final Random random = new Random(7);

    /** Any matrix, which as the first of two maps is just a list of Paulis. */
    private Tableau tableau(Kernel kernel, int inputs, int outputs, IntSupplier entry) {
        long[][] rows = new long[2 * inputs][kernel.words(2 * outputs)];
        for (long[] row : rows) {
            for (int lane = 0; lane < 2 * outputs; lane++) {
                kernel.set(row, lane, entry.getAsInt());
            }
        }
        int[] tauPowers = new int[rows.length];
        Arrays.setAll(tauPowers, i -> (int) random.nextLong(kernel.phaseOrder()));
        return new Tableau(kernel, outputs, rows, tauPowers);
    }

    /** A random Clifford. Only for even d may the second of two maps be any matrix. */
    private Tableau map(int d, int inputs, int outputs) {
        Tableau square = Packed.tableau(Clifford.random(Dimension.of(d), outputs, random));
        long[][] rows = new long[2 * inputs][];
        int[] tauPowers = new int[rows.length];
        Arrays.setAll(rows, square::row);
        Arrays.setAll(tauPowers, square::tauPower);
        return new Tableau(square.kernel(), outputs, rows, tauPowers);
    }

    private static void assertComposes(Tableau actual, Tableau first, Tableau next, int everyNth) {
        for (int i = 2 * first.inputs() - 1; i >= 0; i -= everyNth) {
            Product expected = next.apply(first.row(i), first.tauPower(i));
            assertThat(actual.row(i)).isEqualTo(expected.row());
            assertThat(actual.tauPower(i)).isEqualTo(expected.tauPower());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9, 16, 126, 127, 128, 129, 65_535, 65_536, 1 << 24, (1 << 30) - 1, 1 << 30})
    void composesAsProductsOfPaulisDo(int d) {
        Kernel kernel = Kernel.of(d);
        IntSupplier[] styles = {
            () -> random.nextInt(d), () -> d - 1, () -> random.nextInt(9) == 0 ? random.nextInt(d) : 0
        };
        for (int[] shape : new int[][] {{1, 1, 1}, {3, 7, 9}, {8, 8, 8}, {16, 17, 31}, {33, 33, 33}}) {
            for (IntSupplier entry : styles) {
                Tableau first = tableau(kernel, shape[0], shape[1], entry);
                Tableau next = d % 2 == 0 ? tableau(kernel, shape[1], shape[2], entry) : map(d, shape[1], shape[2]);
                assertComposes(DenseQudits.then(first, next), first, next, 1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 171", "8, 259", "100, 133", "65534, 257", "1073741824, 67"})
    void givesTheSameOnAnyNumberOfThreads(int d, int qudits) {
        Kernel kernel = Kernel.of(d);
        Tableau first = tableau(kernel, qudits, qudits, () -> random.nextInt(d));
        Tableau next =
                d % 2 == 0 ? tableau(kernel, qudits, qudits + 2, () -> random.nextInt(d)) : map(d, qudits, qudits + 2);
        Tableau alone = composed(1, first, next);
        assertComposes(alone, first, next, 13);
        assertThat(composed(3, first, next)).isEqualTo(alone);
    }

    private static Tableau composed(int threads, Tableau first, Tableau next) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> first.then(next)).join();
        } finally {
            pool.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6, 8, 9, 128, 129, 65_536, (1 << 30) - 1, 1 << 30})
    void theInverseUndoesTheMap(int d) {
        for (int qudits : new int[] {1, 7, 8, 17, 33}) {
            Tableau map = map(d, qudits, qudits);
            assertComposes(Tableau.identity(map.kernel(), qudits), DenseQudits.inverse(map), map, 1);
        }
    }

    @Test
    void leavesSparseAndThinMapsAlone() {
        Kernel kernel = Kernel.of(5);
        assertThat(DenseQudits.suits(tableau(kernel, 40, 40, () -> 1))).isTrue();
        assertThat(DenseQudits.suits(Tableau.identity(kernel, 40))).isFalse();
        assertThat(DenseQudits.suits(tableau(kernel, 16, 400, () -> 1))).isFalse();
    }
}
