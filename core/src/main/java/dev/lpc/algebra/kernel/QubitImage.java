package dev.lpc.algebra.kernel;

/**
 * The image of one Pauli under a qubit tableau, with no tables to set up.
 *
 * <p>Crossings are gathered by XOR in the x lanes of words, and counted once at the end.
 */
final class QubitImage {
    private static final int BATCH = 4;
    private static final long[] UNUSED = {};

    private QubitImage() {}

    /** The image of τ^t X^x Z^z, where {@code vector} is (x, z). */
    static Product of(Tableau tableau, long[] vector, int t) {
        int words = tableau.kernel().words(2 * tableau.outputs());
        if (words == 1 && vector.length == 1) {
            return inOneWord(tableau, vector[0], t);
        }
        return inBatches(tableau, vector, t, words);
    }

    private static Product inOneWord(Tableau tableau, long vector, int t) {
        long sum = 0;
        long crossings = 0;
        int power = t;
        for (long rest = vector; rest != 0; rest &= rest - 1) {
            int k = Long.numberOfTrailingZeros(rest);
            long factor = tableau.row(k)[0];
            crossings ^= (sum >>> 1) & factor;
            sum ^= factor;
            power += tableau.tauPower(k);
        }
        return new Product(tableau.kernel(), tableau.outputs(), tauPower(power, crossings))
                .times(new long[] {sum}, 0, 1);
    }

    /** Takes four rows at a time. The last few go one by one, so that a single factor's row is shared. */
    private static Product inBatches(Tableau tableau, long[] vector, int t, int words) {
        long[] sum = UNUSED;
        long[] crossings = UNUSED;
        int[] batch = new int[BATCH];
        int waiting = 0;
        int power = t;
        for (int w = Kernel.nextNonZeroWord(vector, 0); w < vector.length; w = Kernel.nextNonZeroWord(vector, w + 1)) {
            for (long rest = vector[w]; rest != 0; rest &= rest - 1) {
                batch[waiting++] = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
                if (waiting == BATCH) {
                    if (sum.length == 0) {
                        sum = new long[words];
                        crossings = new long[words];
                    }
                    power += multiply(sum, crossings, tableau, batch[0], batch[1]);
                    power += multiply(sum, crossings, tableau, batch[2], batch[3]);
                    waiting = 0;
                }
            }
        }
        long folded = 0;
        for (long word : crossings) {
            folded ^= word;
        }
        Product image = new Product(tableau.kernel(), tableau.outputs(), tauPower(power, folded));
        if (sum.length > 0) {
            image.times(sum, 0, 1);
        }
        for (int i = 0; i < waiting; i++) {
            image.times(tableau.row(batch[i]), tableau.tauPower(batch[i]), 1);
        }
        return image;
    }

    /**
     * Multiplies by a pair of rows as {@link Slice#multiply} does, and returns their power of τ. The surplus z·x of
     * the first row has the parity of that row's power, which therefore counts three times.
     */
    private static int multiply(long[] sum, long[] crossings, Tableau tableau, int first, int second) {
        long[] a = tableau.row(first);
        long[] b = tableau.row(second);
        for (int i = 0; i < sum.length; i++) {
            long afterA = sum[i] ^ a[i];
            crossings[i] ^= (afterA >>> 1) & (a[i] ^ b[i]);
            sum[i] = afterA ^ b[i];
        }
        return 3 * tableau.tauPower(first) + tableau.tauPower(second);
    }

    private static int tauPower(int power, long crossings) {
        return (power + 2 * Long.bitCount(crossings & BitKernel.X_LANES)) & 3;
    }
}
