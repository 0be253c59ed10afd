package dev.lpc.algebra.kernel;

/**
 * The image of one Pauli under a qubit tableau, with no tables to set up.
 *
 * <p>Crossings are gathered by XOR in the x lanes of words, so that many words share one count.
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
        int[] batch = new int[BATCH];
        int waiting = 0;
        int power = t;
        for (int w = Kernel.nextNonZeroWord(vector, 0); w < vector.length; w = Kernel.nextNonZeroWord(vector, w + 1)) {
            for (long rest = vector[w]; rest != 0; rest &= rest - 1) {
                batch[waiting++] = w * Long.SIZE + Long.numberOfTrailingZeros(rest);
                if (waiting == BATCH) {
                    if (sum.length == 0) {
                        sum = new long[words];
                    }
                    power += multiply(sum, tableau, batch);
                    waiting = 0;
                }
            }
        }
        Product image = new Product(tableau.kernel(), tableau.outputs(), power & 3);
        if (sum.length > 0) {
            image.times(sum, 0, 1);
        }
        for (int i = 0; i < waiting; i++) {
            image.times(tableau.row(batch[i]), tableau.tauPower(batch[i]), 1);
        }
        return image;
    }

    /**
     * Multiplies by two pairs of rows as {@link Slice#multiply} does, and returns the power of τ gained. The surplus
     * z·x of a pair's first row has the parity of that row's power, which therefore counts three times.
     */
    private static int multiply(long[] sum, Tableau tableau, int[] batch) {
        long[] a = tableau.row(batch[0]);
        long[] b = tableau.row(batch[1]);
        long[] c = tableau.row(batch[2]);
        long[] d = tableau.row(batch[3]);
        long crossings = 0;
        for (int i = 0; i < sum.length; i++) {
            long afterA = sum[i] ^ a[i];
            long afterC = afterA ^ b[i] ^ c[i];
            crossings ^= ((afterA >>> 1) & (a[i] ^ b[i])) ^ ((afterC >>> 1) & (c[i] ^ d[i]));
            sum[i] = afterC ^ d[i];
        }
        int firsts = tableau.tauPower(batch[0]) + tableau.tauPower(batch[2]);
        return tauPower(3 * firsts + tableau.tauPower(batch[1]) + tableau.tauPower(batch[3]), crossings);
    }

    private static int tauPower(int power, long crossings) {
        return (power + 2 * Long.bitCount(crossings & BitKernel.X_LANES)) & 3;
    }
}
