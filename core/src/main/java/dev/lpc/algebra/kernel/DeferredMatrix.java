package dev.lpc.algebra.kernel;

import static dev.lpc.algebra.kernel.PanelMatrix.RANK;

/** A matrix over Z_2 that collects outer products and adds them in batches. It can be read at any time. */
public final class DeferredMatrix {
    private final PanelMatrix matrix;
    private final long[][] pendingColumns = new long[RANK][];
    private final long[][] pendingRows = new long[RANK][];
    private final int[] selectors;
    private int pending;

    /** A copy of one or more rows. */
    public DeferredMatrix(long[][] rows) {
        this.matrix = new PanelMatrix(rows);
        this.selectors = new int[(rows.length + Long.SIZE - 1) & -Long.SIZE];
    }

    /** Adds {@code row} to the rows at which {@code column} is 1. The caller must not change either afterwards. */
    public void addOuter(long[] column, long[] row) {
        pendingColumns[pending] = column;
        pendingRows[pending] = row;
        pending++;
        if (pending == RANK) {
            flush();
        }
    }

    /** A copy of one row. */
    public long[] row(int index) {
        return plusPending(matrix.row(index), index, pendingColumns, pendingRows);
    }

    /** One column, as a new row. */
    public long[] column(int lane) {
        long[] column = new long[selectors.length / Long.SIZE];
        long[] words = matrix.wordOfEachRow(lane >>> 6);
        for (int i = 0; i < words.length; i++) {
            column[i >>> 6] |= ((words[i] >>> lane) & 1) << i;
        }
        return plusPending(column, lane, pendingRows, pendingColumns);
    }

    private long[] plusPending(long[] sum, int lane, long[][] factors, long[][] vectors) {
        for (int selected = Bits.column(factors, pending, lane); selected != 0; selected &= selected - 1) {
            Bits.add(sum, vectors[Integer.numberOfTrailingZeros(selected)]);
        }
        return sum;
    }

    private void flush() {
        long[] block = new long[RANK];
        for (int top = 0; top < selectors.length; top += Long.SIZE) {
            for (int t = 0; t < RANK; t++) {
                block[t] = pendingColumns[t][top >>> 6];
            }
            transposeHalves(block);
            for (int i = 0; i < RANK; i++) {
                selectors[top + i] = (int) block[i];
                selectors[top + RANK + i] = (int) (block[i] >>> RANK);
            }
        }
        matrix.addSelected(selectors, pendingRows);
        pending = 0;
    }

    /** Transposes the two squares that the low and the high halves of 32 words make. */
    private static void transposeHalves(long[] block) {
        long low = 0x0000_FFFF_0000_FFFFL;
        for (int half = RANK / 2; half > 0; half /= 2) {
            for (int i = 0; i < RANK; i = (i + half + 1) & ~half) {
                long difference = ((block[i] >>> half) ^ block[i + half]) & low;
                block[i] ^= difference << half;
                block[i + half] ^= difference;
            }
            low ^= low << (half / 2);
        }
    }
}
