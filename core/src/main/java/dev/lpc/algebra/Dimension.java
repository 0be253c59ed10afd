package dev.lpc.algebra;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.algebra.kernel.Kernel;

/** The number d of levels of a qudit, and arithmetic in the ring Z_d. */
public final class Dimension {
    /** The largest dimension, 2^30. */
    public static final int MAX = 1 << 30;

    /** The dimension 2. */
    public static final Dimension QUBIT = new Dimension(2);

    private final Kernel kernel;

    private Dimension(int d) {
        this.kernel = Kernel.of(d);
    }

    /**
     * The dimension d.
     *
     * @throws IllegalArgumentException unless 2 ≤ d ≤ {@link #MAX}
     */
    public static Dimension of(int d) {
        if (d < 2 || d > MAX) {
            throw new IllegalArgumentException("the dimension must be from 2 to " + MAX + ", not " + d);
        }
        return d == 2 ? QUBIT : new Dimension(d);
    }

    /** The number d. */
    public int value() {
        return kernel.modulus();
    }

    /** The order d' of τ: d if d is odd, else 2d. */
    public long phaseOrder() {
        return kernel.phaseOrder();
    }

    /** The residue of {@code value} in 0 … d-1. */
    public int reduce(long value) {
        return Math.floorMod(value, value());
    }

    /** Whether {@code value} has an inverse modulo d. */
    public boolean isUnit(int value) {
        return Integers.gcd(value(), reduce(value)) == 1;
    }

    /**
     * The inverse of {@code unit} modulo d.
     *
     * @throws ArithmeticException if it has none
     */
    public int invert(int unit) {
        return kernel.invert(reduce(unit));
    }

    Kernel kernel() {
        return kernel;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension that && value() == that.value();
    }

    @Override
    public int hashCode() {
        return value();
    }

    /** The number d in decimal. */
    @Override
    public String toString() {
        return Integer.toString(value());
    }
}
