package dev.lpc.algebra;

import dev.lpc.algebra.kernel.Kernel;
import java.util.BitSet;

/**
 * A partial linear map, as pairs of a key and its value in reduced echelon form.
 *
 * <p>Each pair is filed under its pivot: a lane where its key is 1 and every other key is 0.
 */
final class Echelon {
    private final Kernel kernel;
    private final IndexedRows keys;
    private final IndexedRows values;
    private final BitSet pivots = new BitSet();

    Echelon(Kernel kernel, int keyLanes, int valueLanes) {
        this.kernel = kernel;
        this.keys = new IndexedRows(kernel, keyLanes, keyLanes);
        this.values = new IndexedRows(kernel, keyLanes, valueLanes);
    }

    boolean isPivot(int lane) {
        return pivots.get(lane);
    }

    /** The first pivot at or after {@code from}, or -1. */
    int nextPivot(int from) {
        return pivots.nextSetBit(from);
    }

    /** The first lane at or after {@code from} that is no pivot. It may lie past the end. */
    int nextFree(int from) {
        return pivots.nextClearBit(from);
    }

    /** The keys, by pivot, with zero rows between them. */
    IndexedRows keys() {
        return keys;
    }

    /** The values, by pivot, with zero rows between them. */
    IndexedRows values() {
        return values;
    }

    /** Subtracts known pairs from the given one until its key is zero at every pivot. */
    void reduce(long[] key, long[] value) {
        for (int k = kernel.nextNonZero(key, 0); k >= 0; k = kernel.nextNonZero(key, k + 1)) {
            if (pivots.get(k)) {
                int factor = kernel.negate(kernel.get(key, k));
                kernel.addMultiple(key, keys.row(k), factor);
                kernel.addMultiple(value, values.row(k), factor);
            }
        }
    }

    /** Takes over a reduced pair whose key has a unit at {@code pivot}. */
    void insert(int pivot, long[] key, long[] value) {
        int inverse = kernel.invert(kernel.get(key, pivot));
        if (inverse != 1) {
            kernel.scale(key, inverse);
            kernel.scale(value, inverse);
        }
        long[] factors = keys.column(pivot);
        keys.subtractMultiples(factors, key);
        values.subtractMultiples(factors, value);
        keys.set(pivot, key);
        values.set(pivot, value);
        pivots.set(pivot);
    }
}
