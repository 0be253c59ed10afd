package dev.lpc.process.flow;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** An immutable vector of residues, given by its entries that are not 0. Their keys rise, and may be negative. */
public final class SparseVector {
    public static final SparseVector ZERO = new Builder(0).build();

    private final int[] keys;
    private final int[] values;

    private SparseVector(int[] keys, int[] values) {
        this.keys = keys;
        this.values = values;
    }

    public static SparseVector of(int key, int value) {
        return value == 0 ? ZERO : new SparseVector(new int[] {key}, new int[] {value});
    }

    public static SparseVector of(SortedMap<Integer, Integer> entries) {
        Builder vector = new Builder(entries.size());
        for (Map.Entry<Integer, Integer> entry : entries.entrySet()) vector.add(entry.getKey(), entry.getValue());
        return vector.build();
    }

    public int size() {
        return keys.length;
    }

    public boolean isZero() {
        return keys.length == 0;
    }

    public int key(int position) {
        return keys[position];
    }

    public int value(int position) {
        return values[position];
    }

    public int lastKey() {
        return keys[keys.length - 1];
    }

    public int lastValue() {
        return values[keys.length - 1];
    }

    /** How many keys are below this one. */
    int countBelow(int key) {
        int position = Arrays.binarySearch(keys, key);
        return position < 0 ? -position - 1 : position;
    }

    public int get(int key) {
        int position = Arrays.binarySearch(keys, key);
        return position < 0 ? 0 : values[position];
    }

    public SparseVector times(long factor, int d) {
        return factor == 1 ? this : ZERO.plus(this, factor, d);
    }

    /** This vector and a multiple of another, mod d. Only this one must be reduced. */
    public SparseVector plus(SparseVector other, long factor, int d) {
        long reduced = Math.floorMod(factor, d);
        if (reduced == 0 || other.isZero()) return this;
        Builder sum = new Builder(size() + other.size());
        int i = 0;
        for (int j = 0; j < other.size(); j++) {
            int key = other.keys[j];
            for (; i < keys.length && keys[i] < key; i++) sum.add(keys[i], values[i]);
            int own = i < keys.length && keys[i] == key ? values[i++] : 0;
            sum.add(key, (int) ((own + reduced * other.values[j]) % d));
        }
        for (; i < keys.length; i++) sum.add(keys[i], values[i]);
        return sum.build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseVector that
                && Arrays.equals(keys, that.keys)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(keys) + Arrays.hashCode(values);
    }

    /** Takes entries by rising key, and drops the zeros. */
    public static final class Builder {
        private int[] keys;
        private int[] values;
        private int size;

        public Builder(int expected) {
            keys = new int[expected];
            values = new int[expected];
        }

        public void add(int key, int value) {
            if (value == 0) return;
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 4 * size + 4);
                values = Arrays.copyOf(values, keys.length);
            }
            keys[size] = key;
            values[size++] = value;
        }

        public SparseVector build() {
            if (size == keys.length) return new SparseVector(keys, values);
            return new SparseVector(Arrays.copyOf(keys, size), Arrays.copyOf(values, size));
        }
    }
}
