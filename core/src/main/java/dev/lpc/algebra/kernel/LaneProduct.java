package dev.lpc.algebra.kernel;

import java.util.Arrays;

/**
 * The matrix product on packed lanes, by the method of the Four Russians: a table holds every combination of a few
 * sources, so one addition stands for several multiplications.
 */
final class LaneProduct {
    /** Two tables of this many words leave room for the targets in a core's second-level cache. */
    private static final int TABLE_WORDS = 44 * 1024;

    private final LaneKernel kernel;
    private final long[][] sources;
    private final int group;
    private final long[][] lower;
    private final long[][] upper;

    private LaneProduct(LaneKernel kernel, long[][] sources, int targets, int words) {
        this.kernel = kernel;
        this.sources = sources;
        int size = 1;
        int entries = kernel.d;
        // One more source must save more additions on the targets than it costs to fill the larger table.
        while ((long) entries * kernel.d * words <= TABLE_WORDS
                && (entries * kernel.d + targets) * (long) size < (entries + targets) * (size + 1L)) {
            entries *= kernel.d;
            size++;
        }
        group = size;
        lower = new long[entries][words];
        upper = new long[entries][words];
    }

    /** Adds Σ_k factors[i][k] · sources[k] to each target. In both arrays, no row is shorter than the one before. */
    static void multiply(LaneKernel kernel, long[][] targets, long[][] factors, long[][] sources) {
        int words = targets[targets.length - 1].length;
        Bands.run(targets.length, (long) targets.length * sources.length * words, (from, to) -> {
            LaneProduct product = new LaneProduct(kernel, sources, to - from, targets[to - 1].length);
            for (int first = 0; first < sources.length; first += 2 * product.group) {
                product.addTwoGroups(first, targets, factors, from, to);
            }
        });
    }

    private void addTwoGroups(int first, long[][] targets, long[][] factors, int from, int to) {
        int middle = Math.min(first + group, sources.length);
        int end = Math.min(middle + group, sources.length);
        int words = Math.min(sources[end - 1].length, lower[0].length);
        tabulate(lower, first, middle, words);
        tabulate(upper, middle, end, words);
        for (int i = from; i < to; i++) {
            int low = index(factors[i], first, middle);
            int high = index(factors[i], middle, end);
            if ((low | high) != 0) {
                kernel.addBoth(targets[i], lower[low], upper[high], Math.min(words, targets[i].length));
            }
        }
    }

    /** Makes entry i the combination of the sources whose factors are the digits of i in base d, lowest first. */
    private void tabulate(long[][] table, int from, int to, int words) {
        int known = 1;
        for (int k = from; k < to; k++) {
            long[] source = sources[k].length < words ? Arrays.copyOf(sources[k], words) : sources[k];
            for (int i = known; i < known * kernel.d; i++) {
                kernel.sum(table[i], table[i - known], source, words);
            }
            known *= kernel.d;
        }
    }

    private int index(long[] factors, int from, int to) {
        int index = 0;
        for (int k = to - 1; k >= from; k--) {
            index = index * kernel.d + kernel.get(factors, k);
        }
        return index;
    }
}
