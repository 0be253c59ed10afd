package dev.lpc.codes.syndrome;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds small sets of rows over a prime field that sum to zero on the first lanes, the checks, but not on the others.
 *
 * <p>A trial eliminates the rows in order of their distance from some first ones. If each row has at most two checks, that
 * is a breadth-first tree, which holds the smallest set through those rows. Otherwise it is a random information set,
 * and the next trial starts from a part of the best set so far, since small sets tend to overlap.
 */
final class FaultSets {
    /** The trials in a row that may find no smaller set. */
    private static final int PATIENCE = 20;

    private final Kernel kernel;
    private final int checks;
    private final int lanes;
    private final List<long[]> rows;
    private final int[][] checksOfRow;
    private final int[][] rowsOfCheck;
    private final SplittableRandom random;

    /** Whether each row has at most two checks, so that one trial from some rows is all that is of use. */
    final boolean isGraph;

    /** Holds a row, and then a lane for each pivot, which says how much of that pivot's own row was added. */
    private final long[][] pivots;

    FaultSets(Kernel kernel, int checks, int lanes, List<long[]> rows, SplittableRandom random) {
        this.kernel = kernel;
        this.checks = checks;
        this.lanes = lanes;
        this.rows = rows;
        this.random = random;
        this.pivots = new long[checks][];
        this.checksOfRow = rows.stream()
                .map(row -> IntStream.iterate(
                                kernel.nextNonZero(row, 0),
                                lane -> lane >= 0 && lane < checks,
                                lane -> kernel.nextNonZero(row, lane + 1))
                        .toArray())
                .toArray(int[][]::new);
        this.isGraph = Arrays.stream(checksOfRow).allMatch(own -> own.length <= 2);
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(checks).toList();
        for (int row = 0; row < rows.size(); row++) {
            for (int check : checksOfRow[row]) lists.get(check).add(row);
        }
        this.rowsOfCheck = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Reports the sets of at most so many rows that are found from some first rows. */
    void descend(int[] first, int most, WorkLeft work, Consumer<int[]> found) {
        int[] best = trial(first, most, work, found);
        for (int idle = 0; !isGraph && idle < PATIENCE && best.length > 0 && work.remains(); idle++) {
            int[] part =
                    Arrays.stream(best).filter(row -> random.nextInt(5) < 2).toArray();
            int[] next = trial(part, most, work, found);
            if (next.length == 0 || next.length > best.length) continue;
            if (next.length < best.length) idle = 0;
            best = next;
        }
    }

    /** Gives the smallest set that it finds, or none. */
    private int[] trial(int[] first, int most, WorkLeft work, Consumer<int[]> found) {
        int[] best = {};
        Cancellation.check();
        Arrays.fill(pivots, null);
        int[] owners = new int[checks];
        int[] set = new int[checks + 1];
        int words = kernel.words(lanes + checks);
        for (int index : nearestFirst(first)) {
            long[] row = Arrays.copyOf(rows.get(index), words);
            int lane = kernel.nextNonZero(row, 0);
            int added = 0;
            for (; lane >= 0 && lane < checks && pivots[lane] != null; lane = kernel.nextNonZero(row, lane)) {
                kernel.addMultiple(row, pivots[lane], kernel.negate(kernel.get(row, lane)));
                added++;
            }
            work.spend((added + 4L) * (4 + words / 8));
            if (lane < 0 || lane >= lanes) continue;
            if (lane < checks) {
                kernel.set(row, lanes + lane, 1);
                int entry = kernel.get(row, lane);
                if (entry != 1) kernel.scale(row, kernel.invert(entry));
                pivots[lane] = row;
                owners[lane] = index;
                continue;
            }
            set[0] = index;
            int size = 1;
            int limit = best.length == 0 ? set.length : Math.max(most, best.length);
            for (lane = kernel.nextNonZero(row, lanes); lane >= 0 && size < limit; ) {
                set[size++] = owners[lane - lanes];
                lane = kernel.nextNonZero(row, lane + 1);
            }
            work.spend(2L * size);
            if (lane >= 0) continue;
            if (size <= most) found.accept(Arrays.copyOf(set, size));
            if (best.length == 0 || size <= best.length) best = Arrays.copyOf(set, size);
        }
        return best;
    }

    /** The rows that checks link to the first ones, breadth first and otherwise at random. */
    private int[] nearestFirst(int[] first) {
        int[] order = Arrays.copyOf(first, rows.size());
        BitSet isListed = new BitSet();
        BitSet isReached = new BitSet();
        Arrays.stream(first).forEach(isListed::set);
        int listed = first.length;
        for (int next = 0, shellEnd = 0; next < listed; next++) {
            if (next == shellEnd) shellEnd = listed;
            int drawn = random.nextInt(next, shellEnd);
            int row = order[drawn];
            order[drawn] = order[next];
            order[next] = row;
            for (int check : checksOfRow[row]) {
                if (isReached.get(check)) continue;
                isReached.set(check);
                for (int other : rowsOfCheck[check]) {
                    if (!isListed.get(other)) order[listed++] = other;
                    isListed.set(other);
                }
            }
        }
        return Arrays.copyOf(order, listed);
    }
}
