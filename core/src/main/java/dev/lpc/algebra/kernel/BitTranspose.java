package dev.lpc.algebra.kernel;

import dev.lpc.runtime.Parallel;
import java.util.Arrays;

/**
 * Transposes a dense matrix of bits, many squares of 64 × 64 at once.
 *
 * <p>Line i holds row i of every square in a stripe of the matrix, so each exchange of bits is one long loop, which the
 * JIT vectorises. A stripe is eight squares high, and so fills a cache line of each new row.
 */
public final class BitTranspose {
    private static final int SIDE = Long.SIZE;
    private static final int STRIPE_SQUARES = 8;
    private static final int STRIPE_ROWS = STRIPE_SQUARES * SIDE;

    /** The width of a stripe that is transposed at once, so that its lines stay in the cache. */
    private static final int MAX_WORDS = 32;

    private BitTranspose() {}

    /** Whether the matrix is large, and likely to have few empty squares. */
    static boolean pays(long[][] rows) {
        return rows.length >= STRIPE_ROWS / 2
                && rows[0].length >= STRIPE_SQUARES / 2
                && BitMatrices.estimateOnes(rows) > (long) rows.length * rows[0].length;
    }

    /** Writes the columns of {@code rows} to {@code columns}. */
    static void transpose(long[][] rows, long[][] columns) {
        int words = rows[0].length;
        int stripes = (rows.length + STRIPE_ROWS - 1) / STRIPE_ROWS;
        Parallel.run(stripes, 16L * rows.length * words, stripe -> {
            int top = stripe * STRIPE_ROWS;
            int squares = Math.min(STRIPE_SQUARES, (rows.length - top + SIDE - 1) / SIDE);
            long[][] lines = BitMatrices.zeros(SIDE, squares * Math.min(MAX_WORDS, words));
            for (int first = 0; first < words; first += MAX_WORDS) {
                int width = Math.min(MAX_WORDS, words - first);
                // Lines past the last row must be zero, whatever the previous exchange left in them.
                for (int i = 0; i < squares * SIDE; i++) {
                    int at = i / SIDE * width;
                    if (top + i < rows.length) {
                        System.arraycopy(rows[top + i], first, lines[i % SIDE], at, width);
                    } else {
                        Arrays.fill(lines[i % SIDE], at, at + width, 0);
                    }
                }
                transposeSquares(lines);
                for (int i = 0; i < width * SIDE && first * SIDE + i < columns.length; i++) {
                    copyEvery(width, lines[i % SIDE], i / SIDE, columns[first * SIDE + i], top / SIDE, squares);
                }
            }
        });
    }

    private static void copyEvery(int step, long[] source, int from, long[] target, int to, int count) {
        for (int i = 0; i < count; i++) {
            target[to + i] = source[from + i * step];
        }
    }

    /** Transposes word w of 64 lines, for every w. It exchanges the off-diagonal quarters, then theirs, and so on. */
    public static void transposeSquares(long[][] lines) {
        long lowHalves = 0xFFFF_FFFFL;
        for (int half = SIDE / 2; half > 0; half /= 2) {
            for (int i = 0; i < SIDE; i = (i + half + 1) & ~half) {
                exchange(lines[i], lines[i + half], half, lowHalves);
            }
            lowHalves ^= lowHalves << (half / 2);
        }
    }

    private static void exchange(long[] upper, long[] lower, int shift, long lowHalves) {
        for (int i = 0; i < upper.length; i++) {
            long above = upper[i];
            long below = lower[i];
            long difference = ((above >>> shift) ^ below) & lowHalves;
            upper[i] = above ^ (difference << shift);
            lower[i] = below ^ difference;
        }
    }
}
