package dev.lpc.synthesis.qudit;

import dev.lpc.algebra.Dimension;

/** An alphabet whose letters fit in a byte, so that every operation is one look-up. */
final class TabulatedAlphabet extends Alphabet {
    private static final int POWER_BITS = 4;
    private static final int LETTER_BITS = 2 * POWER_BITS;

    static final int LARGEST = 1 << POWER_BITS;

    private final byte[] omegas = new byte[1 << (2 * LETTER_BITS)];
    private final byte[] shapes = new byte[1 << (2 * LETTER_BITS)];
    private final byte[] sums;
    private final short[] quotients = new short[1 << (LETTER_BITS + POWER_BITS)];

    TabulatedAlphabet(Dimension dimension) {
        super(dimension, POWER_BITS);
        int d = dimension.value();
        sums = new byte[d << (2 * LETTER_BITS)];
        for (int i = 0; i < d * d; i++) {
            long p = code(i / d, i % d);
            for (int k = 0; k < d; k++) {
                quotients[index(k, p)] = (short) super.divide(p, k);
            }
            for (int j = 0; j < d * d; j++) {
                long q = code(j / d, j % d);
                omegas[index(p, q)] = (byte) super.omega(p, q);
                shapes[index(p, q)] = (byte) super.shape(p, q);
                for (int k = 0; k < d; k++) {
                    sums[index(index(k, q), p)] = (byte) super.plus(p, k, q);
                }
            }
        }
    }

    private static int index(long high, long letter) {
        return (int) high << LETTER_BITS | (int) letter;
    }

    @Override
    int omega(long p, long q) {
        return omegas[index(p, q)];
    }

    @Override
    long plus(long p, int k, long u) {
        return Byte.toUnsignedInt(sums[index(index(k, u), p)]);
    }

    @Override
    long divide(long p, int k) {
        return quotients[index(k, p)];
    }

    @Override
    int shape(long ofX, long ofZ) {
        return shapes[index(ofX, ofZ)];
    }
}
