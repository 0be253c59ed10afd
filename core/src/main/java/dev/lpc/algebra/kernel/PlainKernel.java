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
        long ratio = ratio(factor);
        for (int i = 0; i < target.length; i++) {
            target[i] = reduce(target[i] + times(source[i], factor, ratio));
        }
    }

    @Override
    public void scale(long[] row, int factor) {
        long ratio = ratio(factor);
        for (int i = 0; i < row.length; i++) {
            row[i] = times(row[i], factor, ratio);
        }
    }

    /** The fraction factor / d with 32 binary places, so that a whole row needs one division. */
    private long ratio(int factor) {
        return ((long) factor << Integer.SIZE) / d;
    }

    /** Shoup's modular product: the quotient that the ratio gives is at most 1 too small. */
    private long times(long entry, long factor, long ratio) {
        return reduce(entry * factor - ((entry * ratio) >>> Integer.SIZE) * d);
    }

    /** Takes 0 … 2d-1 to 0 … d-1 without a branch. */
    private long reduce(long value) {
        long less = value - d;
        return less + (d & (less >> (Long.SIZE - 1)));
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
