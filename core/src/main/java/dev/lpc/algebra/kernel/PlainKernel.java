package dev.lpc.algebra.kernel;

/** Any Z_d up to d = 2^30, one word an entry. The packed kernels are tested against this one. */
final class PlainKernel extends Kernel {
    /** A product of two entries is below 2^60, so a sum below this bound can take one more. */
    private static final long SUM_BOUND = 1L << 62;

    PlainKernel(int d) {
        super(d, Long.SIZE);
    }

    @Override
    public void addMultiple(long[] target, long[] source, int factor) {
        for (int i = 0; i < target.length; i++) {
            if (source[i] != 0) {
                target[i] = (target[i] + source[i] * factor) % d;
            }
        }
    }

    @Override
    public void scale(long[] row, int factor) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                row[i] = row[i] * factor % d;
            }
        }
    }

    @Override
    public long zDotX(long[] a, long[] b) {
        long sum = 0;
        for (int x = 0; x < a.length; x += 2) {
            sum += a[x + 1] * b[x];
            if (sum >= SUM_BOUND) {
                sum %= phaseOrder();
            }
        }
        return sum % phaseOrder();
    }

    @Override
    public void dualize(long[] row) {
        for (int x = 0; x < row.length; x += 2) {
            int negated = negate((int) row[x]);
            row[x] = row[x + 1];
            row[x + 1] = negated;
        }
    }
}
