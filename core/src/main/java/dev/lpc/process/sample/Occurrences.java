package dev.lpc.process.sample;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The faults that one thread has just drawn from a {@link PoissonGroup}, on their way into a batch.
 *
 * <p>Each stage is a short loop over all of them. The JIT vectorises the arithmetic, and no write to the batch has to wait
 * for a chain of reads. That takes half the time of one loop for all stages.
 */
final class Occurrences {
    /** So many stay in the fastest cache. */
    static final int MOST = 512;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int SUM_BIT = (ByteChanges.MAX_GENERATORS - 1) * ByteChanges.AMOUNT_BITS;
    private static final int SUM_MASK = (1 << ByteChanges.AMOUNT_BITS) - 1;

    final int placeBit;
    final long[] words = new long[MOST];

    /** What to add to a change, so that it applies to the right shot and round. */
    final long[] places = new long[MOST];

    /** The numbers of the faults in their group. */
    final int[] faults = new int[MOST];

    private final int d;
    private final long[] changes = new long[MOST];
    private final byte[] residues = new byte[SUM_MASK + 1];

    /** Every choice of four factors, packed as amounts are. */
    private final long[] factors;

    Occurrences(int d) {
        this.d = d;
        this.placeBit = ByteChanges.placeBit(d);
        for (int i = 0; i < residues.length; i++) residues[i] = (byte) (i % d);
        factors = new long[d <= ByteChanges.MAX_DIMENSION ? d * d * d * d : 0];
        for (int i = 1; i < factors.length; i++) factors[i] = factors[i / d] << ByteChanges.AMOUNT_BITS | i % d;
    }

    void apply(int count, long[][] columns, ShotBatch batch, ShotRandom random) {
        if (d > 2) pickFactors(count, random);
        for (long[] column : columns) {
            lookUp(count, column);
            if (d == 2) flip(count, batch.bytes());
            else add(count, batch.bytes());
        }
    }

    private void pickFactors(int count, ShotRandom random) {
        random.fill(words, count);
        for (int i = 0; i < count; i++) words[i] = factors[(int) (((words[i] >>> 16) * factors.length) >>> 48)];
    }

    private void lookUp(int count, long[] column) {
        for (int i = 0; i < count; i++) changes[i] = column[faults[i]] + places[i];
    }

    private void flip(int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            long change = changes[i];
            int at = (int) (change >>> Integer.SIZE);
            INTS.set(bytes, at, (int) INTS.get(bytes, at) ^ (int) change);
        }
    }

    private void add(int count, byte[] bytes) {
        for (int i = 0; i < count; i++) {
            long change = changes[i];
            int at = (int) (change >>> (SUM_BIT + ByteChanges.AMOUNT_BITS));
            bytes[at] = residues[(bytes[at] + (int) ((change * words[i]) >>> SUM_BIT)) & SUM_MASK];
        }
    }
}
