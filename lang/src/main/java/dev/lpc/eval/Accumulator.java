package dev.lpc.eval;

import dev.lpc.algebra.Dimension;
import java.util.Arrays;

/** A running sum of vectors, or a running condensed product of Paulis, in which each term costs its own weight. */
final class Accumulator {
    /** Up to this size, making room in the middle is cheaper than hashing. */
    private static final int SHORT = 32;

    private static final int[] UNUSED = {};

    private final Dimension dimension;
    private final long rank;
    private final boolean pauli;
    private int phase;
    private long[] entries = new long[4];
    private int size;
    /** Once the entries are out of order, a hash table of their indices plus one. */
    private int[] table = UNUSED;

    Accumulator(Dimension dimension, long rank, boolean pauli) {
        this.dimension = dimension;
        this.rank = rank;
        this.pauli = pauli;
    }

    /** Adds a vector, or multiplies by a Pauli on the right. */
    Accumulator add(Sparse term) {
        if (pauli && term.phase() != 0) phase = dimension.reduce((long) phase + term.phase());
        if (term.size() == 0) return this;
        if (isAfterAll(term.coordinate(0) & ~1L)) {
            for (int i = 0; i < term.size(); i++) insert(size, Sparse.entry(term.coordinate(i), term.value(i)));
            return this;
        }
        if (pauli && dimension.value() % 2 == 0 && flipsSign(term)) {
            phase = dimension.reduce((long) phase + dimension.value() / 2);
        }
        for (int i = 0; i < term.size(); i++) add(term.coordinate(i), term.value(i));
        return this;
    }

    /** Adds to one coordinate, with no regard to the phase. */
    void add(long coordinate, int value) {
        int index = find(coordinate);
        if (index >= 0) {
            int sum = Sparse.valueOf(entries[index]) + value;
            entries[index] = Sparse.entry(coordinate, sum >= dimension.value() ? sum - dimension.value() : sum);
        } else if (isSorted() && (size < SHORT || isAfterAll(coordinate))) {
            insert(Sparse.search(entries, size, coordinate), Sparse.entry(coordinate, value));
        } else {
            if (2 * size >= table.length) rehash();
            insert(size, Sparse.entry(coordinate, value));
            table[bucket(coordinate)] = size;
        }
    }

    Sparse result() {
        long[] kept = new long[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (Sparse.valueOf(entries[i]) != 0) kept[count++] = entries[i];
        }
        if (!isSorted()) Arrays.sort(kept, 0, count);
        return new Sparse(rank, pauli, phase, count == size ? kept : Arrays.copyOf(kept, count));
    }

    /**
     * The sign in the β-rule for ⋆ at even d. It has two sources: ω' may be d or more, modulo 2d, and an exponent may
     * wrap around on a qudit whose other exponent is odd.
     */
    private boolean flipsSign(Sparse term) {
        int d = dimension.value();
        long form = 0;
        int flips = 0;
        for (int i = 0; i < term.size(); i++) {
            long coordinate = term.coordinate(i);
            int across = at(coordinate ^ 1);
            long product = (long) across * term.value(i);
            if (product != 0) form = Math.floorMod(form + (coordinate % 2 == 0 ? product : -product), 2L * d);
            if (at(coordinate) + term.value(i) >= d) flips ^= (across ^ term.partner(i)) & 1;
        }
        return (form >= d) != (flips == 1);
    }

    private boolean isSorted() {
        return table.length == 0;
    }

    private boolean isAfterAll(long coordinate) {
        return size == 0 || (isSorted() && Sparse.coordinateOf(entries[size - 1]) < coordinate);
    }

    private int at(long coordinate) {
        int index = find(coordinate);
        return index < 0 ? 0 : Sparse.valueOf(entries[index]);
    }

    private int find(long coordinate) {
        if (!isSorted()) return table[bucket(coordinate)] - 1;
        int index = Sparse.search(entries, size, coordinate);
        return index < size && Sparse.coordinateOf(entries[index]) == coordinate ? index : -1;
    }

    private void insert(int index, long entry) {
        if (size == entries.length) entries = Arrays.copyOf(entries, 2 * size);
        if (index < size) System.arraycopy(entries, index, entries, index + 1, size - index);
        entries[index] = entry;
        size++;
    }

    /** The bucket that holds the coordinate, or the empty one where it belongs. */
    private int bucket(long coordinate) {
        int mask = table.length - 1;
        int bucket = (int) ((coordinate * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & mask;
        while (table[bucket] != 0 && Sparse.coordinateOf(entries[table[bucket] - 1]) != coordinate) {
            bucket = (bucket + 1) & mask;
        }
        return bucket;
    }

    private void rehash() {
        table = new int[8 * Integer.highestOneBit(size)];
        for (int i = 0; i < size; i++) table[bucket(Sparse.coordinateOf(entries[i]))] = i + 1;
    }
}
