package dev.lpc.algebra.kernel;

/**
 * Small Z_d, with sixteen entries to a word up to d = 8 and eight up to d = 128.
 *
 * <p>The top bit of a lane is spare, so the sum of two entries never carries into the next lane.
 */
final class LaneKernel extends Kernel {
    static final int MAX_MODULUS = 128;

    private static final long LOW_BYTES = 0x00FF_00FF_00FF_00FFL;
    private static final long ONE_IN_EACH_SHORT = 0x0001_0001_0001_0001L;

    private final int width;
    private final int valueBits;
    private final long spareBits;
    private final long moduli;
    private final long xOnes;
    private final long xLanes;

    /** The mask that reduces every lane if d is a power of two, or else 0. */
    private final long residues;

    LaneKernel(int d) {
        super(d, d <= 8 ? 4 : 8);
        width = laneBits();
        valueBits = Integer.SIZE - Integer.numberOfLeadingZeros(d - 1);
        xOnes = Long.divideUnsigned(-1L, (1L << (2 * width)) - 1);
        xLanes = fill(xOnes);
        long ones = xOnes | (xOnes << width);
        spareBits = ones << (width - 1);
        moduli = ones * d;
        residues = Integer.bitCount(d) == 1 ? moduli - ones : 0;
    }

    @Override
    public void addMultiple(long[] target, long[] source, int factor) {
        if (residues != 0 && (factor == 1 || factor == d - 1)) {
            // To subtract is to add the complement and 1.
            long complement = factor == 1 ? 0 : residues;
            long carry = factor == 1 ? 0 : moduli - residues;
            for (int i = 0; i < target.length; i++) {
                target[i] = (target[i] + (source[i] ^ complement) + carry) & residues;
            }
        } else if (factor == 1) {
            for (int i = 0; i < target.length; i++) {
                target[i] = reduce(target[i] + source[i]);
            }
        } else if (factor == d - 1) {
            for (int i = 0; i < target.length; i++) {
                target[i] = reduce(target[i] + (moduli - source[i]));
            }
        } else {
            for (int i = 0; i < target.length; i++) {
                if (source[i] != 0) {
                    target[i] = reduce(target[i] + times(source[i], factor));
                }
            }
        }
    }

    /** Sets the first words of {@code target} to {@code a + b}. */
    void sum(long[] target, long[] a, long[] b, int words) {
        for (int i = 0; i < words; i++) {
            target[i] = reduce(a[i] + b[i]);
        }
    }

    /** Adds {@code a + b} to the first words of {@code target}. */
    void addBoth(long[] target, long[] a, long[] b, int words) {
        if (residues != 0) {
            for (int i = 0; i < words; i++) {
                target[i] = (target[i] + ((a[i] + b[i]) & residues)) & residues;
            }
        } else {
            for (int i = 0; i < words; i++) {
                target[i] = reduceBelowSpare(target[i] + reduceBelowSpare(a[i] + b[i]));
            }
        }
    }

    @Override
    public void scale(long[] row, int factor) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                row[i] = times(row[i], factor);
            }
        }
    }

    @Override
    public long zDotX(long[] a, long[] b) {
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            long zs = (a[i] >>> width) & xLanes;
            long xs = b[i] & xLanes;
            if (zs != 0 && xs != 0) {
                sum += sumOfProducts(zs, xs);
            }
        }
        return sum % phaseOrder();
    }

    @Override
    public void dualize(long[] row) {
        for (int i = 0; i < row.length; i++) {
            long negated = reduce(moduli - row[i]);
            row[i] = ((row[i] >>> width) & xLanes) | ((negated & xLanes) << width);
        }
    }

    /** Takes every lane from 0 … 2d-1 to 0 … d-1. */
    private long reduce(long word) {
        long atLeastD = (word + (spareBits - moduli)) & spareBits;
        return word - (moduli & fill(atLeastD >>> (width - 1)));
    }

    /** The same in one step less, where d itself leaves the spare bit clear. */
    private long reduceBelowSpare(long word) {
        long atLeastD = (word + (spareBits - moduli)) & spareBits;
        return word - (moduli & (atLeastD - (atLeastD >>> (width - 1))));
    }

    /** Sets all bits of the lanes that hold 1, in a word of zeros and ones. */
    private long fill(long flags) {
        return (flags << width) - flags;
    }

    /** Multiplies every lane by doubling and adding. */
    private long times(long word, int factor) {
        long product = factor == 0 ? 0 : word;
        for (int bit = Integer.highestOneBit(factor) >>> 1; bit != 0; bit >>>= 1) {
            product = reduce(product << 1);
            if ((factor & bit) != 0) {
                product = reduce(product + word);
            }
        }
        return product;
    }

    /** The dot product of two words that use only their x lanes, which leaves each product room to double in width. */
    private long sumOfProducts(long a, long b) {
        long products = 0;
        for (int bit = 0; bit < valueBits; bit++) {
            products += (b & fill((a >>> bit) & xOnes)) << bit;
        }
        long shorts = width == Byte.SIZE ? products : (products & LOW_BYTES) + ((products >>> Byte.SIZE) & LOW_BYTES);
        return (shorts * ONE_IN_EACH_SHORT) >>> (Long.SIZE - Short.SIZE);
    }
}
