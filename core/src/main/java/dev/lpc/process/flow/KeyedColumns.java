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

    /**
     * For each column, a bit for each block of words that may have an entry. Reading a row would otherwise miss the cache
     * in every column, which costs more than all else in a sparse matrix.
     */
    private long[] blocks = new long[8];

    private int blockShift;
    private int[] gatheredPositions = new int[0];
    private long[] gatheredWords = new long[0];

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

    /** A column, to be read only. */
    long[] column(int key) {
        int position = position(key, 0);
        return columns[position];
    }

    long[] writableColumn(int key) {
        int position = position(key, 0);
        blocks[position] = -1;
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
            blocks = Arrays.copyOf(blocks, 2 * count);
        }
        int position = -found - 1;
        move(position, position + 1, count++ - position);
        keys[position] = key;
        columns[position] = blank();
        blocks[position] = 0;
        return position;
    }

    private void move(int from, int to, int length) {
        System.arraycopy(keys, from, keys, to, length);
        System.arraycopy(columns, from, columns, to, length);
        System.arraycopy(blocks, from, blocks, to, length);
    }

    void remove(int key) {
        int position = position(key, 0);
        move(position + 1, position, --count - position);
    }

    /** Drops the columns that are zero. */
    void prune() {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (blocks[i] != 0 && !kernel.isZero(columns[i])) move(i, kept++, 1);
        }
        Arrays.fill(columns, kept, count, null);
        count = kept;
    }

    void lengthen(int slots) {
        words = kernel.words(slots);
        for (int i = 0; i < count; i++) columns[i] = Arrays.copyOf(columns[i], words);
        for (; words > Long.SIZE << blockShift; blockShift++) Arrays.fill(blocks, -1);
    }

    /** Exchanges two columns that exist. */
    void exchange(int a, int b) {
        int first = position(a, 0);
        int second = position(b, first);
        long[] column = columns[first];
        columns[first] = columns[second];
        columns[second] = column;
        long differing = blocks[first] ^ blocks[second];
        blocks[first] ^= differing;
        blocks[second] ^= differing;
    }

    /** Adds a multiple of one column to another, which both exist. */
    void addColumn(int targetKey, int sourceKey, int factor) {
        int target = position(targetKey, 0);
        int source = position(sourceKey, 0);
        add(columns[target], columns[source], factor);
        blocks[target] |= blocks[source];
    }

    void negate(int key) {
        int position = position(key, 0);
        long[] negated = blank();
        add(negated, columns[position], -1);
        columns[position] = negated;
    }

    /** Reads a row, and leaves zeros. */
    SparseVector take(int slot) {
        int word = kernel.wordOf(slot);
        long bit = 1L << (word >> blockShift);
        int candidates = gather(word, bit);
        SparseVector.Builder row = new SparseVector.Builder(4);
        int shift = slot * kernel.laneBits();
        long lane = -1L >>> -kernel.laneBits() << shift;
        for (int k = 0; k < candidates; k++) {
            int i = gatheredPositions[k];
            long entry = gatheredWords[k] & lane;
            if (entry != 0) {
                row.add(keys[i], (int) (entry >>> shift));
                columns[i][word] ^= entry;
            }
            if (gatheredWords[k] == entry && isBlockZero(columns[i], word)) blocks[i] ^= bit;
        }
        return row.build();
    }

    /** Reads one word of the columns that have a block. A loop with no branch waits for many cache misses at once. */
    private int gather(int word, long block) {
        if (gatheredWords.length < count) {
            gatheredPositions = new int[keys.length];
            gatheredWords = new long[keys.length];
        }
        int size = 0;
        for (int i = 0; i < count; i++) {
            if ((blocks[i] & block) != 0) gatheredPositions[size++] = i;
        }
        for (int k = 0; k < size; k++) gatheredWords[k] = columns[gatheredPositions[k]][word];
        return size;
    }

    private boolean isBlockZero(long[] column, int word) {
        int first = word >> blockShift << blockShift;
        for (int i = Math.min(words, first + (1 << blockShift)) - 1; i >= first; i--) {
            if (column[i] != 0) return false;
        }
        return true;
    }

    /** Writes a row into a slot that holds zeros. */
    void put(int slot, SparseVector row) {
        int position = -1;
        for (int i = 0; i < row.size(); i++) {
            position = position(row.key(i), position + 1);
            kernel.set(columns[position], slot, row.value(i));
            blocks[position] |= 1L << (kernel.wordOf(slot) >> blockShift);
        }
    }

    /** Adds a multiple of one row to every slot, with the factors given as a column. */
    void addToSlots(SparseVector row, long[] factors) {
        long changed = 0;
        for (int word = 0; word < words; word++) changed |= factors[word] == 0 ? 0 : 1L << (word >> blockShift);
        if (changed == 0) return;
        long[][] multiples = new long[modulus <= SMALL && row.size() > modulus ? (int) modulus : 0][];
        int position = -1;
        for (int i = 0; i < row.size(); i++) {
            position = position(row.key(i), position + 1);
            blocks[position] |= changed;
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

    private void add(long[] target, long[] source, long factor) {
        long reduced = Math.floorMod(factor, modulus);
        if (modulus == kernel.modulus()) {
            kernel.addMultiple(target, source, (int) reduced);
        } else {
            for (int i = 0; i < target.length; i++) target[i] = (target[i] + reduced * source[i]) % modulus;
        }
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
