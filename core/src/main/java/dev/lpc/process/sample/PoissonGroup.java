package dev.lpc.process.sample;

import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.List;

/**
 * Independent faults that each make the same number of changes to a shot, and have the same copies.
 *
 * <p>Adding a uniform element of a group twice is like adding one once. So noise that does it with probability p may as
 * well do it a Poisson number of times with mean -ln(1 - p), and one count serves all the faults of a whole batch. Then a
 * single random word picks each occurrence: its shot, its copy, and its fault by Walker's alias method.
 */
final class PoissonGroup {
    /** Of a random word, the top 16 bits pick the shot, and the rest picks the copy and the fault. */
    static final int MAX_SHOTS = 1 << 16;

    static final int MAX_FAULTS = 1 << 14;

    private static final int PICK_BITS = 48;
    private static final long PICK_MASK = (1L << PICK_BITS) - 1;

    private final int copies;
    private final long spacing;

    /** For each fault: its number, the share of its slot that it keeps, and its number xor that of the fault with the rest. */
    private final long[] slots;

    /** The first change of each fault, then the second, and so on. */
    private final long[][] columns;

    private final long leastCount;
    private final double[] countTotals;

    PoissonGroup(List<RepeatedFault> faults, int shots) {
        int size = faults.size();
        copies = faults.get(0).copies();
        spacing = faults.get(0).spacing();
        columns = new long[faults.get(0).changes().words.length][size];
        double rate = 0;
        for (RepeatedFault fault : faults) rate += fault.rate();
        double[] shares = new double[size];
        for (int i = 0; i < size; i++) {
            shares[i] = faults.get(i).rate() / rate * size;
            long[] words = faults.get(i).changes().words;
            for (int k = 0; k < words.length; k++) columns[k][i] = words[k];
        }
        slots = slots(shares);
        double mean = rate * shots * copies;
        int reach = (int) (9 * Math.sqrt(mean)) + 20;
        leastCount = Math.max(0, (long) mean - reach);
        countTotals = poissonTotals(mean, leastCount, (long) mean + reach);
    }

    /** Tops up each slot whose share is below 1 from one whose share is above. */
    private static long[] slots(double[] shares) {
        int size = shares.length;
        long[] slots = new long[size];
        int[] order = new int[size];
        int small = 0;
        int large = size;
        for (int i = 0; i < size; i++) order[shares[i] < 1 ? small++ : --large] = i;
        for (int next = 0; next < large && large < size; next++) {
            int slot = order[next];
            int giver = order[large];
            slots[slot] = Math.round((slot + shares[slot]) * 0x1p32) << Character.SIZE | (slot ^ giver);
            shares[giver] -= 1 - shares[slot];
            if (shares[giver] < 1) large++;
        }
        return slots;
    }

    /** Running totals of the Poisson weights. The counts outside the bounds are less likely than a double can tell. */
    private static double[] poissonTotals(double mean, long least, long most) {
        double[] totals = new double[(int) (most - least + 1)];
        double weight = 1;
        for (int i = 0; i < totals.length; i++) {
            totals[i] = (i == 0 ? 0 : totals[i - 1]) + weight;
            weight *= mean / (least + i + 1);
        }
        return totals;
    }

    void addTo(ShotBatch batch, ShotRandom random, Occurrences drawn) {
        int found = Arrays.binarySearch(countTotals, random.fraction() * countTotals[countTotals.length - 1]);
        for (long left = leastCount + (found < 0 ? ~found : found); left > 0; left -= Occurrences.MOST) {
            Cancellation.check();
            int count = (int) Math.min(left, Occurrences.MOST);
            random.fill(drawn.words, count);
            pickShots(
                    count, drawn.words, drawn.places, batch.capacity() - 1, (long) batch.shotBytes() << drawn.placeBit);
            if (copies > 1) {
                spread(count, drawn.words, copies);
                moveBack(count, drawn.words, drawn.places, spacing);
            }
            spread(count, drawn.words, slots.length);
            pickFaults(count, drawn.words, drawn.faults);
            drawn.apply(count, columns, batch, random);
        }
    }

    private static void pickShots(int count, long[] words, long[] places, long shotMask, long shotSpacing) {
        for (int i = 0; i < count; i++) places[i] = ((words[i] >>> PICK_BITS) & shotMask) * shotSpacing;
    }

    /** Turns the fraction in the low bits of each word into one of some choices, with a new fraction below that. */
    private static void spread(int count, long[] words, long choices) {
        for (int i = 0; i < count; i++) words[i] = (words[i] & PICK_MASK) * choices;
    }

    private static void moveBack(int count, long[] copies, long[] places, long spacing) {
        for (int i = 0; i < count; i++) places[i] -= (copies[i] >>> PICK_BITS) * spacing;
    }

    private void pickFaults(int count, long[] picks, int[] faults) {
        for (int i = 0; i < count; i++) {
            int number = (int) (picks[i] >>> PICK_BITS);
            long slot = slots[number];
            // No branch could be predicted here.
            faults[i] = number ^ ((char) slot & (int) ((slot - picks[i]) >> 63));
        }
    }
}
