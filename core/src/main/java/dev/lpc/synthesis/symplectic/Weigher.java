package dev.lpc.synthesis.symplectic;

import dev.lpc.algebra.kernel.Kernel;

/** Sums the weights of blocks by rank, for all inputs at once. On dense maps this is the inner loop of a search. */
final class Weigher {
    private static final long LOW_BIT_OF_BYTES = 0x0101_0101_0101_0101L;
    private static final int INPUTS_PER_BYTE = 4;
    private static final int BYTE_MAX = 255;

    private final Kernel kernel;
    private final long[][] columns;
    private final int rankOne;
    private final int rankTwo;

    Weigher(Kernel kernel, long[][] columns, int rankOne, int rankTwo) {
        this.kernel = kernel;
        this.columns = columns;
        this.rankOne = rankOne;
        this.rankTwo = rankTwo;
    }

    void addTo(int[] totals, int[] qudits) {
        if (kernel.modulus() == 2) {
            for (int from = 0; from < qudits.length; from += BYTE_MAX) {
                addQubits(totals, qudits, from, Math.min(from + BYTE_MAX, qudits.length));
            }
        } else {
            for (int qudit : qudits) {
                addQudit(totals, columns[2 * qudit], columns[2 * qudit + 1]);
            }
        }
    }

    private void addQudit(int[] totals, long[] x, long[] z) {
        for (int input = 0; input < totals.length; input++) {
            long a = kernel.get(x, 2 * input);
            long b = kernel.get(z, 2 * input);
            long c = kernel.get(x, 2 * input + 1);
            long d = kernel.get(z, 2 * input + 1);
            if ((a | b | c | d) != 0) {
                totals[input] += (a * d - b * c) % kernel.modulus() == 0 ? rankOne : rankTwo;
            }
        }
    }

    /** Counts the blocks of 32 inputs a word in byte-sized counters, so it takes at most 255 qubits. */
    private void addQubits(int[] totals, int[] qubits, int from, int to) {
        int words = columns[0].length;
        long[][] nonZero = new long[INPUTS_PER_BYTE][words];
        long[][] regular = new long[INPUTS_PER_BYTE][words];
        long[] flags = new long[words];
        for (int k = from; k < to; k++) {
            long[] x = columns[2 * qubits[k]];
            long[] z = columns[2 * qubits[k] + 1];
            for (int i = 0; i < words; i++) {
                flags[i] = x[i] | z[i] | ((x[i] | z[i]) >>> 1);
            }
            count(nonZero, flags);
            for (int i = 0; i < words; i++) {
                flags[i] = (x[i] & (z[i] >>> 1)) ^ ((x[i] >>> 1) & z[i]);
            }
            count(regular, flags);
        }
        for (int input = 0; input < totals.length; input++) {
            totals[input] += rankOne * read(nonZero, input) + (rankTwo - rankOne) * read(regular, input);
        }
    }

    /** Counts the inputs whose even bit is set. */
    private static void count(long[][] counters, long[] flags) {
        for (int k = 0; k < INPUTS_PER_BYTE; k++) {
            long[] counter = counters[k];
            int shift = 2 * k;
            for (int i = 0; i < flags.length; i++) {
                counter[i] += (flags[i] >>> shift) & LOW_BIT_OF_BYTES;
            }
        }
    }

    private static int read(long[][] counters, int input) {
        int position = input / INPUTS_PER_BYTE;
        long word = counters[input % INPUTS_PER_BYTE][position / Long.BYTES];
        return (int) (word >>> (Byte.SIZE * (position % Long.BYTES))) & BYTE_MAX;
    }
}
