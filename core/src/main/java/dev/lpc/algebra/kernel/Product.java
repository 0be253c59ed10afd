package dev.lpc.algebra.kernel;

/**
 * A running matrix product of Paulis, kept as τ^t X^x Z^z.
 *
 * <p>It never changes a row that it is given. A product of one factor shares that factor's row.
 */
public final class Product {
    private static final long[] NO_FACTOR_YET = {};

    private final Kernel kernel;
    private final int lanes;
    private long[] row = NO_FACTOR_YET;
    private boolean ownsRow;
    private long tauPower;

    /** Starts from τ^t times the identity on {@code qudits} qudits, for any t that is not negative. */
    public Product(Kernel kernel, int qudits, long t) {
        this.kernel = kernel;
        this.lanes = 2 * qudits;
        this.tauPower = t;
    }

    /** Multiplies on the right by (τ^t X^x Z^z)^k, where {@code factor} is (x, z) and 0 ≤ k &lt; d. */
    public Product times(long[] factor, int t, int k) {
        // Z^z X^x = ζ^(z·x) X^x Z^z: each X passes the Zs of the product so far and of the earlier copies.
        long crossings = row.length == 0 ? 0 : 2 * kernel.zDotX(row, factor);
        if (k > 1) {
            crossings = (crossings + (k - 1) * kernel.zDotX(factor, factor)) % kernel.phaseOrder();
        }
        tauPower += k * (t + crossings);
        if (tauPower >= Integer.MAX_VALUE) {
            tauPower %= kernel.phaseOrder();
        }
        add(factor, k);
        return this;
    }

    private void add(long[] factor, int k) {
        if (row.length == 0 && k == 1) {
            row = factor;
            return;
        }
        if (!ownsRow) {
            row = row.length == 0 ? kernel.newRow(lanes) : row.clone();
            ownsRow = true;
        }
        kernel.addMultiple(row, factor, k);
    }

    /** The vector (x, z), which the caller must not change. */
    public long[] row() {
        ownsRow = false;
        return row.length == 0 ? kernel.newRow(lanes) : row;
    }

    /** The exponent t, modulo d'. */
    public int tauPower() {
        return (int) (tauPower % kernel.phaseOrder());
    }
}
