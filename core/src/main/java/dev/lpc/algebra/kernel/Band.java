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
    private static final int READ_AT_ONCE = 32;

    private final int height;
    private final int firstWord;
    private final int[][] selectors;
    private final boolean[] used;

    /** The rows from {@code top} on, which have {@code columns} bits. */
    Band(long[][] rows, int top, int columns) {
        this(rows, top, Math.min(MAX_HEIGHT, rows.length - top), 0, columns);
    }

    /** Only {@code height} rows, and the {@code columns} bits that start at a word. */
    Band(long[][] rows, int top, int height, int firstWord, int columns) {
        this.height = height;
        this.firstWord = firstWord;
        selectors = new int[(columns + Integer.SIZE - 1) / Integer.SIZE][height];
        used = new boolean[selectors.length];
        for (int from = 0; from < height; from += READ_AT_ONCE) {
            for (int pass = 0; pass < selectors.length; pass++) {
                read(rows, top, from, pass);
            }
        }
    }

    private void read(long[][] rows, int top, int from, int pass) {
        int[] column = selectors[pass];
        int to = Math.min(from + READ_AT_ONCE, height);
        int union = 0;
        for (int i = from; i < to; i++) {
            column[i] = (int) (rows[top + i][firstWord + pass / 2] >>> ((pass & 1) * Integer.SIZE));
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
