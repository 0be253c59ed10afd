package dev.lpc.algebra.kernel;

/**
 * Consecutive rows of a product's left factor, cut into the selectors of a {@link SumTable}.
 *
 * <p>A pass over the band reads one selector of every row, so those lie side by side.
 */
final class Band {
    /** Enough rows to pay for a table, and few enough that a slice of each stays in the cache beside it. */
    static final int MAX_HEIGHT = 4096;

    /** The rows that are read together, so that each pass gets whole cache lines. */
    private static final int TILE = 32;

    private final int height;
    private final int[][] selectors;
    private final boolean[] used;

    /** The rows from {@code top} on, which have {@code columns} bits. */
    Band(long[][] rows, int top, int columns) {
        height = Math.min(MAX_HEIGHT, rows.length - top);
        selectors = new int[(columns + Integer.SIZE - 1) / Integer.SIZE][height];
        used = new boolean[selectors.length];
        for (int from = 0; from < height; from += TILE) {
            for (int pass = 0; pass < selectors.length; pass++) {
                read(rows, top, from, pass);
            }
        }
    }

    private void read(long[][] rows, int top, int from, int pass) {
        int[] column = selectors[pass];
        int to = Math.min(from + TILE, height);
        int union = 0;
        for (int i = from; i < to; i++) {
            column[i] = (int) (rows[top + i][pass >>> 1] >>> ((pass & 1) * Integer.SIZE));
            union |= column[i];
        }
        used[pass] |= union != 0;
    }

    int height() {
        return height;
    }

    int passes() {
        return selectors.length;
    }

    /** Whether any selector of a pass is not zero. */
    boolean uses(int pass) {
        return used[pass];
    }

    int[] selectors(int pass) {
        return selectors[pass];
    }

    /** The number of word operations in a product with rows of the given length. */
    long work(int words) {
        return (long) height * passes() * SumTable.GROUPS * words;
    }
}
