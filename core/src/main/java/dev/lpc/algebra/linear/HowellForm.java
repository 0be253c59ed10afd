package dev.lpc.algebra.linear;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The span of some rows over Z_d, grown one row at a time.
 *
 * <p>Each column has at most one pivot: a row that starts there, with a divisor of d. Every row of the span is a
 * combination of the pivots from its own first column on. Over Z_4, the row (2, 1) therefore brings (0, 2) with it.
 *
 * <p>Rows may have further lanes after the columns. These get no pivots and are carried along, as a right side or as a
 * record of the combination. Given rows are copied, and may lack trailing zero words.
 */
public final class HowellForm {
    private final Kernel kernel;
    private final long[] zero;

    /** The pivot of each column, or zero. Copies share these rows, so one is replaced and never changed. */
    private final long[][] pivots;

    private int pivotCount;
    private long work;

    /** The span of no rows, with {@code carried} lanes after the columns. */
    public HowellForm(Kernel kernel, int columns, int carried) {
        this.kernel = kernel;
        this.zero = kernel.newRow(columns + carried);
        this.pivots = new long[columns][];
        Arrays.fill(pivots, zero);
    }

    /** A copy that grows independently. */
    public HowellForm(HowellForm original) {
        this.kernel = original.kernel;
        this.zero = original.zero;
        this.pivots = original.pivots.clone();
        this.pivotCount = original.pivotCount;
    }

    /** The span of no rows over Z_2. Its rows are the words of a {@link java.util.BitSet}. */
    public static HowellForm ofBits(int columns) {
        return new HowellForm(Kernel.of(2), columns, 0);
    }

    /** Adds a row unless the span has one with the same columns, and tells whether it did. */
    public boolean add(long[] row) {
        long[] rest = remainder(row);
        boolean isNew = firstColumn(rest, 0) >= 0;
        if (isNew) insert(rest);
        return isNew;
    }

    /**
     * Adds a row, and returns a combination of the rows so far that is zero in every column. The rows returned by all
     * calls span all such combinations: they generate the kernel of the map from the carried lanes to the columns.
     */
    public long[] insert(long[] added) {
        Cancellation.check();
        long[] row = Arrays.copyOf(added, zero.length);
        for (int column = firstColumn(row, 0); column >= 0; column = firstColumn(row, column + 1)) {
            if (reduce(row, column) != 0) row = replacePivot(row, column);
        }
        return row;
    }

    /** One step of the extended Euclidean algorithm on rows: the pivot gets the gcd, and the result gets zero. */
    private long[] replacePivot(long[] row, int column) {
        long[] old = pivots[column];
        int divisor = divisor(column);
        int entry = kernel.get(row, column);
        int gcd = Integers.gcd(divisor, entry);
        int factor = Integers.solve(entry / gcd, 1, divisor / gcd).orElseThrow();
        long[] rest = new long[row.length];
        if (divisor / gcd < kernel.modulus()) kernel.addMultiple(rest, row, divisor / gcd);
        if (factor != 1) kernel.scale(row, factor);
        if (divisor == kernel.modulus()) {
            pivotCount++;
        } else {
            kernel.addMultiple(rest, old, kernel.negate(entry / gcd));
            kernel.addMultiple(row, old, kernel.negate((int) ((long) factor * entry / divisor)));
        }
        pivots[column] = row;
        return rest;
    }

    /** A new row whose columns depend only on the coset of the given one. They are zero for the span itself. */
    public long[] remainder(long[] given) {
        long[] row = Arrays.copyOf(given, zero.length);
        for (int column = firstColumn(row, 0); column >= 0; column = firstColumn(row, column + 1)) {
            reduce(row, column);
        }
        return row;
    }

    /** Brings one entry below the column's divisor, and returns it. */
    private int reduce(long[] row, int column) {
        int entry = kernel.get(row, column);
        int divisor = divisor(column);
        if (entry < divisor) return entry;
        kernel.addMultiple(row, pivots[column], kernel.negate(entry / divisor));
        work += row.length;
        return entry % divisor;
    }

    private int firstColumn(long[] row, int from) {
        int lane = kernel.nextNonZero(row, from);
        return lane < pivots.length ? lane : -1;
    }

    /** The entry of a column's pivot, or d if it has none. */
    private int divisor(int column) {
        int entry = kernel.get(pivots[column], column);
        return entry == 0 ? kernel.modulus() : entry;
    }

    /** The row that starts at a column, or zero. The caller must not change it. */
    public long[] pivot(int column) {
        return pivots[column];
    }

    /** The number of pivots. For prime d, it is the rank. */
    public int pivotCount() {
        return pivotCount;
    }

    /** Whether the span holds every row. */
    public boolean isEverything() {
        return IntStream.range(0, pivots.length).allMatch(column -> divisor(column) == 1);
    }

    /** The words that reducing rows has taken so far, for searches that are bounded by a count. */
    public long work() {
        return work;
    }
}
