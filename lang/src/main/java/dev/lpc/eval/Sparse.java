package dev.lpc.eval;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear value or a Pauli, which costs its weight and not its width. A Pauli has coordinate 2i for the x of qudit i
 * and 2i + 1 for its z. A linear function is its matrix, one column after another.
 */
final class Sparse extends RuntimeValue {
    private static final int VALUE_BITS = 30;
    private static final long[] NO_ENTRIES = {};

    /** The most coordinates that an entry has room for. */
    static final long MOST_COORDINATES = (1L << (Long.SIZE - 1 - VALUE_BITS)) - 1;

    private final long rank;
    private final boolean pauli;
    private final int phase;
    /** The coordinates that are not zero, in order, each packed above its value. */
    private final long[] entries;

    Sparse(long rank, boolean pauli, int phase, long[] entries) {
        this.rank = rank;
        this.pauli = pauli;
        this.phase = phase;
        this.entries = entries;
    }

    static Sparse zero(long rank, boolean pauli) {
        return new Sparse(rank, pauli, 0, NO_ENTRIES);
    }

    static Sparse basis(long rank, boolean pauli, long coordinate) {
        return new Sparse(rank, pauli, 0, new long[] {entry(coordinate, 1)});
    }

    static Sparse scalar(int value) {
        return new Sparse(1, false, 0, value == 0 ? NO_ENTRIES : new long[] {entry(0, value)});
    }

    static Sparse of(Pauli dense) {
        long[] entries = new long[2 * dense.weight()];
        int size = 0;
        for (int qudit = dense.nextSupport(0); qudit >= 0; qudit = dense.nextSupport(qudit + 1)) {
            int x = dense.x(qudit);
            int z = dense.z(qudit);
            if (x != 0) entries[size++] = entry(2L * qudit, x);
            if (z != 0) entries[size++] = entry(2L * qudit + 1, z);
        }
        return new Sparse(2L * dense.qudits(), true, dense.phase(), Arrays.copyOf(entries, size));
    }

    static long entry(long coordinate, int value) {
        return (coordinate << VALUE_BITS) | value;
    }

    static long coordinateOf(long entry) {
        return entry >>> VALUE_BITS;
    }

    static int valueOf(long entry) {
        return (int) entry & ((1 << VALUE_BITS) - 1);
    }

    /** The first of so many sorted entries whose coordinate is at least the given one. */
    static int search(long[] entries, int size, long coordinate) {
        int found = Arrays.binarySearch(entries, 0, size, entry(coordinate, 0));
        return found >= 0 ? found : -found - 1;
    }

    long rank() {
        return rank;
    }

    boolean isPauli() {
        return pauli;
    }

    int phase() {
        return phase;
    }

    /** The number of coordinates that are not zero. */
    int size() {
        return entries.length;
    }

    long coordinate(int index) {
        return coordinateOf(entries[index]);
    }

    int value(int index) {
        return valueOf(entries[index]);
    }

    /** The value at a coordinate. */
    int at(long coordinate) {
        int index = search(entries, entries.length, coordinate);
        return index < entries.length && coordinate(index) == coordinate ? value(index) : 0;
    }

    /** The value at the other coordinate of the same qudit as an entry. */
    int partner(int index) {
        long coordinate = coordinate(index);
        int other = coordinate % 2 == 0 ? index + 1 : index - 1;
        return other >= 0 && other < entries.length && coordinate(other) == (coordinate ^ 1) ? value(other) : 0;
    }

    /** The value of a scalar. */
    int scalar() {
        return entries.length == 0 ? 0 : value(0);
    }

    Sparse asVector() {
        return new Sparse(rank, false, 0, entries);
    }

    Sparse asPauli(int newPhase) {
        return pauli && newPhase == phase ? this : new Sparse(rank, true, newPhase, entries);
    }

    /** {@code <r> this}. A vector has no phase to change. */
    Sparse turned(Dimension dimension, int r) {
        return r == 0 || !pauli ? this : asPauli(dimension.reduce((long) phase + r));
    }

    /** This value at an offset in a wider one. */
    Sparse placed(long offset, long newRank) {
        return new Sparse(newRank, pauli, phase, offset == 0 ? entries : shifted(0, entries.length, offset));
    }

    /** So many coordinates from an offset, without the phase. */
    Sparse part(long offset, long partRank) {
        int from = search(entries, entries.length, offset);
        int to = search(entries, entries.length, offset + partRank);
        return new Sparse(partRank, pauli, 0, shifted(from, to, -offset));
    }

    private long[] shifted(int from, int to, long offset) {
        long[] moved = new long[to - from];
        for (int i = from; i < to; i++) moved[i - from] = entries[i] + (offset << VALUE_BITS);
        return moved;
    }

    /**
     * A multiple of a vector or a power of a Pauli, for 0 ≤ k < d. For even d, taking d from one exponent of a qudit
     * changes the sign if the other exponent is odd.
     */
    Sparse times(Dimension dimension, int k) {
        if (k == 1) return this;
        int d = dimension.value();
        boolean signed = pauli && d % 2 == 0;
        long[] scaled = new long[entries.length];
        int size = 0;
        long flips = 0;
        for (int i = 0; i < entries.length; i++) {
            long product = (long) k * value(i);
            if (signed) flips += (product / d) & k & partner(i) & 1;
            if (product % d != 0) scaled[size++] = entry(coordinate(i), (int) (product % d));
        }
        int newPhase = dimension.reduce((long) k * phase + flips % 2 * (d / 2));
        return new Sparse(rank, pauli, newPhase, Arrays.copyOf(scaled, size));
    }

    /** The sum of two linear values, or the condensed product of two Paulis. */
    Sparse combine(Dimension dimension, Sparse right) {
        return new Accumulator(dimension, rank, pauli).add(this).add(right).result();
    }

    int omega(Dimension dimension, Sparse other) {
        if (other.size() < size()) return dimension.reduce(-other.omega(dimension, this));
        int sum = 0;
        for (int i = 0; i < entries.length; i++) {
            long product = (long) value(i) * other.at(coordinate(i) ^ 1);
            if (product != 0) sum = dimension.reduce(sum + (coordinate(i) % 2 == 0 ? -product : product));
        }
        return sum;
    }

    Pauli toPauli(Dimension dimension) {
        Pauli.Builder builder = Pauli.builder(dimension, (int) (rank / 2));
        builder.phase(phase);
        for (int i = 0; i < entries.length; i++) {
            int qudit = (int) (coordinate(i) / 2);
            if (coordinate(i) % 2 == 0) builder.set(qudit, value(i), partner(i));
            else if (partner(i) == 0) builder.set(qudit, 0, value(i));
        }
        return builder.build();
    }

    SparsePauli toSparsePauli(Dimension dimension) {
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            int qudit = (int) (coordinate(i) / 2);
            if (coordinate(i) % 2 == 0) factors.add(new SparsePauli.OnQudit(qudit, value(i), partner(i)));
            else if (partner(i) == 0) factors.add(new SparsePauli.OnQudit(qudit, 0, value(i)));
        }
        return new SparsePauli(dimension, phase, factors);
    }

    boolean sameAs(Sparse other) {
        return phase == other.phase && Arrays.equals(entries, other.entries);
    }
}
