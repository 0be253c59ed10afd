package dev.lpc.process.sample;

import dev.lpc.algebra.SplitMix;
import java.util.Arrays;
import java.util.List;

/**
 * Independent faults at d = 2 that each change the same number of bytes in a shot, and have the same copies.
 *
 * <p>A fault with probability p may as well occur a Poisson number of times with mean -ln(1 - 2p)/2, since pairs cancel. So
 * the group draws one count for a whole batch. Then a single random word picks each occurrence: its shot, and its fault by
 * Walker's alias method.
 */
final class FlipGroup {
    /** Of a random word, the top 16 bits pick the shot, and the rest picks the copy and the fault. */
    static final int MAX_SHOTS = 1 << 16;

    static final int MAX_FLIPS = 1 << 14;

    private static final int PICK_BITS = 48;
    private static final long PICK_MASK = (1L << PICK_BITS) - 1;
    private static final int THRESHOLD_BITS = 30;

    private final int size;
    private final int weight;
    private final int copies;
    private final int spacing;

    /** For each fault: the share of its slot that it keeps, the place of the fault that has the rest, and its changes. */
    private final int[] table;

    private final int leastCount;
    private final double[] countTotals;

    FlipGroup(List<Flip> flips, int shots) {
        size = flips.size();
        weight = flips.get(0).changes().length;
        copies = flips.get(0).copies();
        spacing = flips.get(0).spacing();
        table = new int[size * (weight + 2)];
        double rate = 0;
        for (Flip flip : flips) rate += flip.rate();
        double[] shares = new double[size];
        for (int i = 0; i < size; i++) {
            shares[i] = flips.get(i).rate() / rate * size;
            System.arraycopy(flips.get(i).changes(), 0, table, i * (weight + 2) + 2, weight);
        }
        fillAliases(shares);
        double mean = rate * shots * copies;
        int reach = (int) (9 * Math.sqrt(mean)) + 20;
        leastCount = Math.max(0, (int) mean - reach);
        countTotals = poissonTotals(mean, leastCount, (int) mean + reach);
    }

    /** Tops up each slot whose share is below 1 from one whose share is above. */
    private void fillAliases(double[] shares) {
        int[] order = new int[size];
        int small = 0;
        int large = size;
        for (int i = 0; i < size; i++) {
            order[shares[i] < 1 ? small++ : --large] = i;
            table[i * (weight + 2)] = 1 << THRESHOLD_BITS;
        }
        for (int next = 0; next < large && large < size; next++) {
            int slot = order[next];
            int giver = order[large];
            table[slot * (weight + 2)] = (int) Math.round(shares[slot] * (1 << THRESHOLD_BITS));
            table[slot * (weight + 2) + 1] = (giver - slot) * (weight + 2);
            shares[giver] -= 1 - shares[slot];
            if (shares[giver] < 1) large++;
        }
    }

    /** Running totals of the Poisson weights. The counts outside the bounds are less likely than a double can tell. */
    private static double[] poissonTotals(double mean, int least, int most) {
        double[] totals = new double[most - least + 1];
        double weight = 1;
        for (int i = 0; i < totals.length; i++) {
            totals[i] = (i == 0 ? 0 : totals[i - 1]) + weight;
            weight *= mean / (least + i + 1);
        }
        return totals;
    }

    void addTo(ShotBatch batch, ShotRandom random) {
        int found = Arrays.binarySearch(countTotals, random.fraction() * countTotals[countTotals.length - 1]);
        int count = leastCount + (found < 0 ? ~found : found);
        flip(count, random.word(), batch.bytes(), batch.shotBytes(), batch.capacity() - 1);
    }

    private void flip(int count, long seed, byte[] bytes, int shotBytes, int shotMask) {
        SplitMix words = new SplitMix(seed);
        int[] table = this.table;
        int weight = this.weight;
        int spacing = this.spacing;
        long size = this.size;
        long copies = this.copies;
        for (int i = 0; i < count; i++) {
            long word = words.nextLong();
            long pick = (word & PICK_MASK) * copies;
            int shot = ((int) (word >>> PICK_BITS) & shotMask) * shotBytes - (int) (pick >>> PICK_BITS) * spacing;
            pick = (pick & PICK_MASK) * size;
            int at = (int) (pick >>> PICK_BITS) * (weight + 2);
            int share = (int) (pick >>> (PICK_BITS - THRESHOLD_BITS)) & ((1 << THRESHOLD_BITS) - 1);
            // No branch could be predicted here.
            at += 2 + (table[at + 1] & (~(share - table[at]) >> 31));
            // A loop costs more than the first few changes do.
            change(bytes, shot, table[at]);
            if (weight > 1) change(bytes, shot, table[at + 1]);
            if (weight > 2) change(bytes, shot, table[at + 2]);
            if (weight > 3) change(bytes, shot, table[at + 3]);
            if (weight > 4) change(bytes, shot, table[at + 4]);
            if (weight > 5) change(bytes, shot, table[at + 5]);
            if (weight > 6) for (int k = 6; k < weight; k++) change(bytes, shot, table[at + k]);
        }
    }

    private static void change(byte[] bytes, int shot, int change) {
        bytes[shot + (change >>> 8)] ^= (byte) change;
    }
}
