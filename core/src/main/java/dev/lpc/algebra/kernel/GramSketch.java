package dev.lpc.algebra.kernel;

import java.util.Arrays;

/**
 * The Gram matrix of ω on many vectors of qubits, multiplied by 64 columns, as in Freivalds' test.
 *
 * <p>With the vectors as the rows of M, the product M J (Mᵀ P) takes two passes over M, where the Gram matrix M J Mᵀ
 * itself takes a matrix product. J only exchanges lanes within a word, so both passes go word by word.
 */
public final class GramSketch {
    private static final int SUMS = 1 << Byte.SIZE;

    /** For each byte of a word, an entry for each of its values. */
    private final long[] tables = new long[Long.BYTES * SUMS];

    private final long[] laneSums = new long[Long.SIZE];

    private GramSketch() {}

    /** Whether the vectors are wide and dense enough that this beats a row operation for each of their 1s. */
    public static boolean pays(long[][] vectors) {
        if (vectors.length == 0 || vectors[0].length <= 2) {
            return false;
        }
        // Both are rough counts of processor cycles.
        long byRows = BitMatrices.estimateOnes(vectors) * (16 + vectors.length / (2 * Long.SIZE));
        long bySketch = (4L * SUMS + 3L * vectors.length) * Long.BYTES * vectors[0].length;
        return bySketch < byRows;
    }

    /** For each i, the XOR of {@code probes[j]} over the j with ω(vectors[i], vectors[j]) = 1. */
    public static long[] of(long[][] vectors, long[] probes) {
        GramSketch work = new GramSketch();
        long[] sketch = new long[vectors.length];
        long[] column = new long[vectors.length];
        for (int word = 0; vectors.length > 0 && word < vectors[0].length; word++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = vectors[i][word];
            }
            work.sumByLane(column, probes);
            work.tabulatePartners();
            work.addSelected(sketch, column);
        }
        return sketch;
    }

    /** Sums, for each lane, the probes of the vectors that have a 1 there. */
    private void sumByLane(long[] column, long[] probes) {
        Arrays.fill(tables, 0);
        for (int i = 0; i < column.length; i++) {
            for (int part = 0; part < Long.BYTES; part++) {
                tables[entry(column[i], part)] ^= probes[i];
            }
        }
        for (int lane = Long.SIZE - 1; lane >= 0; lane--) {
            // The upper half of what is left of a table has this bit. It then folds into the lower half.
            int table = lane / Byte.SIZE * SUMS;
            int half = 1 << (lane % Byte.SIZE);
            long sum = 0;
            for (int i = table; i < table + half; i++) {
                sum ^= tables[i + half];
                tables[i] ^= tables[i + half];
            }
            laneSums[lane] = sum;
        }
    }

    /** Tabulates, for each value of a byte, the sum over the partners of its lanes: z for x, and x for z. */
    private void tabulatePartners() {
        for (int lane = 0; lane < Long.SIZE; lane++) {
            int table = lane / Byte.SIZE * SUMS;
            int known = 1 << (lane % Byte.SIZE);
            tables[table] = 0;
            for (int i = table; i < table + known; i++) {
                tables[i + known] = tables[i] ^ laneSums[lane ^ 1];
            }
        }
    }

    private void addSelected(long[] sketch, long[] column) {
        for (int i = 0; i < column.length; i++) {
            long sum = sketch[i];
            for (int part = 0; part < Long.BYTES; part++) {
                sum ^= tables[entry(column[i], part)];
            }
            sketch[i] = sum;
        }
    }

    private static int entry(long word, int part) {
        return part * SUMS + ((int) (word >>> (part * Byte.SIZE)) & (SUMS - 1));
    }
}
