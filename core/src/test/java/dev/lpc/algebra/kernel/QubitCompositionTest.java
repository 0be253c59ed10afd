package dev.lpc.algebra.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast paths for qubits, against a product taken one row at a time. */
class QubitCompositionTest {
    private static final Kernel BITS = Kernel.of(2);
    private static final int[] QUBITS = {0, 1, 2, 3, 5, 15, 17, 31, 32, 33, 63, 65, 100, 255, 257, 290};

    private final Random random = new Random(11);

    /** Signed Paulis, one lane in {@code spread} or so drawn. Products do not need them to be symplectic. */
    private Tableau tableau(int inputs, int outputs, int spread) {
        long[][] rows = BitMatrices.zeros(2 * inputs, BITS.words(2 * outputs));
        for (long[] row : rows) {
            for (int lane = random.nextInt(spread); lane < 2 * outputs; lane += 1 + random.nextInt(spread)) {
                BITS.set(row, lane, random.nextInt(2));
            }
        }
        return Tableau.withPhases(
                BITS, outputs, rows, random.ints(rows.length, 0, 2).toArray());
    }

    private static long[][] rows(Tableau tableau) {
        long[][] rows = new long[2 * tableau.inputs()][];
        Arrays.setAll(rows, tableau::row);
        return rows;
    }

    private static int[] powers(Tableau tableau) {
        int[] powers = new int[2 * tableau.inputs()];
        Arrays.setAll(powers, tableau::tauPower);
        return powers;
    }

    private static Tableau plainThen(Tableau first, Tableau second) {
        long[][] rows = rows(first);
        int[] powers = powers(first);
        for (int i = 0; i < rows.length; i++) {
            Product image = new Product(BITS, second.outputs(), powers[i]);
            for (int k = BITS.nextNonZero(rows[i], 0); k >= 0; k = BITS.nextNonZero(rows[i], k + 1)) {
                image.times(second.row(k), second.tauPower(k), 1);
            }
            rows[i] = image.row();
            powers[i] = image.tauPower();
        }
        return new Tableau(BITS, second.outputs(), rows, powers);
    }

    private int qubits() {
        return QUBITS[random.nextInt(QUBITS.length)];
    }

    private int spread() {
        return random.nextInt(3) == 0 ? 200 : 1;
    }

    @Test
    void tablesAndSingleImagesAgreeWithThePlainProduct() {
        for (int trial = 0; trial < 100; trial++) {
            Tableau first = tableau(qubits(), qubits(), spread());
            Tableau second = tableau(first.outputs(), qubits(), spread());
            Tableau expected = plainThen(first, second);
            assertThat(first.then(second)).isEqualTo(expected);

            int[] powers = powers(first);
            long[][] images = new QubitComposition(rows(second), powers(second), BITS.words(2 * second.outputs()))
                    .apply(rows(first), powers);
            assertThat(new Tableau(BITS, second.outputs(), images, powers)).isEqualTo(expected);

            for (int i = 0; i < images.length; i++) {
                Product image = second.apply(first.row(i), first.tauPower(i));
                images[i] = image.row();
                powers[i] = image.tauPower();
            }
            assertThat(new Tableau(BITS, second.outputs(), images, powers)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2100, 70, 530", "3, 2100, 70, 530", "3, 300, 300, 530", "1, 70, 545, 2070", "3, 1030, 290, 2050"})
    void compositionIsTheSameOnAnyNumberOfThreads(int threads, int inputs, int middle, int outputs) {
        Tableau first = tableau(inputs, middle, 1);
        Tableau second = tableau(middle, outputs, 1);
        ForkJoinPool pool = new ForkJoinPool(threads);
        Tableau actual = pool.submit(() -> first.then(second)).join();
        pool.shutdown();
        assertThat(actual).isEqualTo(plainThen(first, second));
    }

    @ParameterizedTest
    @CsvSource({"1", "3"})
    void aWideImageIsTheSameOnAnyNumberOfThreads(int threads) {
        Tableau paulis = tableau(2, 1030, 1);
        Tableau map = tableau(1030, 16_400, 40);
        ForkJoinPool pool = new ForkJoinPool(threads);
        Tableau actual = pool.submit(() -> paulis.then(map)).join();
        pool.shutdown();
        assertThat(actual).isEqualTo(plainThen(paulis, map));
    }

    @ParameterizedTest
    @CsvSource({"128, 128", "129, 161", "257, 100", "290, 1030", "1030, 1100"})
    void aDenseTransposeExchangesTheIndices(int inputs, int outputs) {
        Tableau tableau = tableau(inputs, outputs, 1);
        assertThat(BitTranspose.pays(rows(tableau))).isTrue();
        long[][] expected = BitMatrices.zeros(2 * outputs, BITS.words(2 * inputs));
        for (int i = 0; i < 2 * inputs; i++) {
            for (int j = 0; j < 2 * outputs; j++) {
                BITS.set(expected[j], i, BITS.get(tableau.row(i), j));
            }
        }
        assertThat(Arrays.deepEquals(tableau.columns(), expected)).isTrue();
    }
}
