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

    /** A key and its value. Its rows may be shared, and nobody changes them. */
    static final class Pair {
        final long[] key;
        final long[] value;

        Pair(long[] key, long[] value) {
            this.key = key;
            this.value = value;
        }

        private Pair copy() {
            return new Pair(key.clone(), value.clone());
        }
    }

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

    /** Those of the given lanes that are no pivots. */
    BitSet withoutPivots(BitSet lanes) {
        BitSet free = (BitSet) lanes.clone();
        free.andNot(pivots);
        return free;
    }

    /** The keys, by pivot, with zero rows between them. */
    IndexedRows keys() {
        return keys;
    }

    /** The values, by pivot, with zero rows between them. */
    IndexedRows values() {
        return values;
    }

    /** The pair less the known pairs that make its key zero at every pivot. */
    Pair reduce(Pair pair) {
        Pair reduced = pair;
        boolean copied = false;
        for (int k = kernel.nextNonZero(pair.key, 0); k >= 0; k = kernel.nextNonZero(pair.key, k + 1)) {
            if (pivots.get(k)) {
                reduced = copied ? reduced : pair.copy();
                copied = true;
                int factor = kernel.negate(kernel.get(pair.key, k));
                kernel.addMultiple(reduced.key, keys.row(k), factor);
                kernel.addMultiple(reduced.value, values.row(k), factor);
            }
        }
        return reduced;
    }

    /** Adds a reduced pair whose key has a unit at {@code pivot}. */
    void insert(int pivot, Pair pair) {
        int inverse = kernel.invert(kernel.get(pair.key, pivot));
        Pair scaled = inverse == 1 ? pair : pair.copy();
        if (inverse != 1) {
            kernel.scale(scaled.key, inverse);
            kernel.scale(scaled.value, inverse);
        }
        long[] factors = keys.column(pivot);
        keys.subtractMultiples(factors, scaled.key);
        values.subtractMultiples(factors, scaled.value);
        keys.set(pivot, scaled.key);
        values.set(pivot, scaled.value);
        pivots.set(pivot);
    }
}
