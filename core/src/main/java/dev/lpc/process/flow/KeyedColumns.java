package dev.lpc.process.flow;

import dev.lpc.algebra.kernel.Kernel;
import java.util.Arrays;

/** A matrix of residues as packed columns, which are made on first use. Its rows are {@link SparseVector}s in slots. */
final class KeyedColumns {
    /** Up to this modulus, the multiples of a column are worth keeping. */
    private static final int SMALL = 128;

    final Kernel kernel;
    private final long modulus;
    private int[] keys = new int[8];
    private long[][] columns = new long[8][];
    private int count;
    private int words;

    /** The modulus may be 2^31, one more than a kernel takes. */
    KeyedColumns(long modulus) {
        this.kernel = Kernel.of((int) Math.min(modulus, Integer.MAX_VALUE));
        this.modulus = modulus;
    }

    long bytes() {
        return (long) count * words * Long.BYTES;
    }

    /** The keys that have columns, in rising order. */
    int[] keys() {
        return Arrays.copyOf(keys, count);
    }

    long[] blank() {
        return new long[words];
    }

    long[] column(int key) {
        int position = position(key, 0);
        return columns[position];
    }

    /** Where a key's column is. The guess is right for the next key of a dense row. */
    private int position(int key, int guess) {
        if (guess < count && keys[guess] == key) return guess;
        if (guess + 1 < count && keys[guess + 1] == key) return guess + 1;
        int found = Arrays.binarySearch(keys, 0, count, key);
        if (found >= 0) return found;
        if (count == keys.length) {
            keys = Arrays.copyOf(keys, 2 * count);
            columns = Arrays.copyOf(columns, 2 * count);
        }
        int position = -found - 1;
        System.arraycopy(keys, position, keys, position + 1, count - position);
        System.arraycopy(columns, position, columns, position + 1, count++ - position);
        keys[position] = key;
        columns[position] = blank();
        return position;
    }

    void remove(int key) {
        int position = position(key, 0);
        System.arraycopy(keys, position + 1, keys, position, --count - position);
        System.arraycopy(columns, position + 1, columns, position, count - position);
    }

    void exchange(int a, int b) {
        int first = position(a, 0);
        int second = position(b, 0);
        long[] column = columns[first];
        columns[first] = columns[second];
        columns[second] = column;
    }

    void lengthen(int slots) {
        words = kernel.words(slots);
        for (int i = 0; i < count; i++) columns[i] = Arrays.copyOf(columns[i], words);
    }

    /** Drops the columns that are zero. */
    void prune() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kernel.isZero(columns[i])) continue;
            keys[kept] = keys[i];
            columns[kept++] = columns[i];
        }
        Arrays.fill(columns, kept, count, null);
        count = kept;
    }

    /** Reads a row, and leaves zeros. */
    SparseVector take(int slot) {
        SparseVector.Builder row = new SparseVector.Builder(4);
        int word = kernel.wordOf(slot);
        int shift = slot * kernel.laneBits();
        long mask = -1L >>> -kernel.laneBits() << shift;
        for (int i = 0; i < count; i++) {
            long bits = columns[i][word] & mask;
            if (bits == 0) continue;
            columns[i][word] ^= bits;
            row.add(keys[i], (int) (bits >>> shift));
        }
        return row.build();
    }

    /** Writes a row into a slot that holds zeros. */
    void put(int slot, SparseVector row) {
        int position = -1;
        for (int i = 0; i < row.size(); i++) {
            position = position(row.key(i), position + 1);
            kernel.set(columns[position], slot, row.value(i));
        }
    }

    /** Adds a multiple of one row to every slot, with the factors given as a column. */
    void addToSlots(SparseVector row, long[] factors) {
        long[][] multiples = new long[modulus <= SMALL && row.size() > modulus ? (int) modulus : 0][];
        int position = -1;
        for (int i = 0; i < row.size(); i++) {
            position = position(row.key(i), position + 1);
            int value = row.value(i);
            if (value >= multiples.length) {
                add(columns[position], factors, value);
                continue;
            }
            if (multiples[value] == null) {
                multiples[value] = blank();
                add(multiples[value], factors, value);
            }
            kernel.addMultiple(columns[position], multiples[value], 1);
        }
    }

    /** For each slot, ω of its Paulis and the given ones, after the process less before it. */
    long[] omega(SparseVector paulis) {
        long[] sum = blank();
        long[][] byFactor = new long[modulus <= SMALL && paulis.size() > modulus ? (int) modulus : 0][];
        int position = -1;
        for (int i = 0; i < paulis.size(); i++) {
            int key = paulis.key(i);
            position = position(key ^ 1, position + 1);
            boolean isAdded = ((key & 1) == 0) == (key >= 0);
            int factor = isAdded ? paulis.value(i) : (int) (modulus - paulis.value(i));
            if (factor >= byFactor.length) add(sum, columns[position], factor);
            else if (byFactor[factor] == null) byFactor[factor] = columns[position].clone();
            else kernel.addMultiple(byFactor[factor], columns[position], 1);
        }
        for (int factor = 1; factor < byFactor.length; factor++) {
            if (byFactor[factor] != null) add(sum, byFactor[factor], factor);
        }
        return sum;
    }

    void add(long[] target, long[] source, long factor) {
        long reduced = Math.floorMod(factor, modulus);
        if (modulus == kernel.modulus()) {
            kernel.addMultiple(target, source, (int) reduced);
        } else {
            for (int i = 0; i < target.length; i++) target[i] = (target[i] + reduced * source[i]) % modulus;
        }
    }

    void negate(long[] column) {
        long[] old = column.clone();
        Arrays.fill(column, 0);
        add(column, old, -1);
    }

    /** A column of another matrix with the same slots, mod this one's modulus. It may be the same array. */
    long[] converted(long[] column, KeyedColumns source) {
        if (source.modulus == modulus) return column;
        long[] converted = blank();
        Kernel from = source.kernel;
        for (int slot = from.nextNonZero(column, 0); slot >= 0; slot = from.nextNonZero(column, slot + 1)) {
            int value = from.get(column, slot);
            kernel.set(converted, slot, (int) (value < modulus ? value : value - modulus));
        }
        return converted;
    }
}
