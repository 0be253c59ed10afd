package dev.lpc.algebra.kernel;

import static dev.lpc.algebra.kernel.PanelMatrix.RANK;

import java.util.Arrays;
import java.util.Optional;

/**
 * Gauss-Jordan elimination over Z_2, a strip of rows at a time, with the pivots that the caller picks.
 *
 * <p>It brings a matrix S to the reduced form T S. A pivot's column would say nothing, so that of row j's pivot holds
 * column j of T instead.
 */
public final class GaussJordan {
    /** Picks the pivots, in row order. */
    public interface PivotRule {
        /**
         * A lane that is 1 in {@code row} and in {@code free}, or -1 to give up. The row is reduced by the earlier
         * ones. To change its free lanes here is to change those of row {@code index} of S.
         */
        int pivot(int index, long[] row, long[] free);
    }

    private final PanelMatrix matrix;
    private final long[] free;
    private final PivotRule rule;
    private final int[] pivots;

    private GaussJordan(long[][] rows, long[] free, PivotRule rule) {
        this.matrix = new PanelMatrix(rows);
        this.free = free;
        this.rule = rule;
        this.pivots = new int[rows.length];
    }

    /**
     * Replaces one or more rows by new, reduced ones, and takes their pivots out of {@code free}.
     *
     * @return the pivots, unless the rule gave up
     */
    public static Optional<int[]> reduce(long[][] rows, long[] free, PivotRule rule) {
        GaussJordan elimination = new GaussJordan(rows, free, rule);
        for (int top = 0; top < rows.length; top += RANK) {
            long[][] strip = new long[Math.min(RANK, rows.length - top)][];
            for (int i = 0; i < strip.length; i++) {
                strip[i] = elimination.matrix.row(top + i);
            }
            if (!elimination.reduceStrip(strip, top)) {
                return Optional.empty();
            }
            elimination.reduceOthers(strip, top);
        }
        Arrays.setAll(rows, elimination.matrix::row);
        return Optional.of(elimination.pivots);
    }

    private boolean reduceStrip(long[][] strip, int top) {
        for (int i = 0; i < strip.length; i++) {
            long[] row = strip[i];
            int pivot = rule.pivot(top + i, row, free);
            if (pivot < 0) {
                return false;
            }
            pivots[top + i] = pivot;
            Bits.flip(free, pivot);
            // Added without its pivot, the row leaves a 1 there in the others, which is their entry of T.
            Bits.flip(row, pivot);
            for (int others = Bits.column(strip, strip.length, pivot); others != 0; others &= others - 1) {
                Bits.add(strip[Integer.numberOfTrailingZeros(others)], row);
            }
            Bits.flip(row, pivot);
        }
        return true;
    }

    private void reduceOthers(long[][] strip, int top) {
        int[] selectors = entriesAt(Arrays.copyOfRange(pivots, top, top + strip.length));
        for (int i = 0; i < strip.length; i++) {
            selectors[top + i] = 0;
            matrix.setRow(top + i, strip[i]);
            Bits.flip(strip[i], pivots[top + i]);
        }
        matrix.addSelected(selectors, strip);
    }

    /** For each row, bit t is its entry at {@code lanes[t]}. Pivots lie in few words, and each is read once. */
    private int[] entriesAt(int[] lanes) {
        long[] entries = new long[pivots.length];
        boolean[] done = new boolean[lanes.length];
        for (int first = 0; first < lanes.length; first++) {
            if (!done[first]) {
                int word = lanes[first] >>> 6;
                long[] words = matrix.wordOfEachRow(word);
                for (int t = first; t < lanes.length; t++) {
                    if (lanes[t] >>> 6 == word) {
                        copyBit(words, lanes[t] % Long.SIZE, entries, t);
                        done[t] = true;
                    }
                }
            }
        }
        int[] selectors = new int[entries.length];
        for (int i = 0; i < entries.length; i++) {
            selectors[i] = (int) entries[i];
        }
        return selectors;
    }

    private static void copyBit(long[] source, int from, long[] target, int to) {
        for (int i = 0; i < target.length; i++) {
            target[i] |= ((source[i] >>> from) & 1) << to;
        }
    }
}
