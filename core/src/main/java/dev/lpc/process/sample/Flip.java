package dev.lpc.process.sample;

import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * A fault at d = 2, together with its copies in earlier rounds. Holding those once keeps the table in the cache.
 *
 * @param rate how often each copy occurs in a shot, on average
 * @param changes for each byte that changes, 256 times its place in the shot plus the bits that flip
 * @param copies how many there are, this one included
 * @param spacing how many bytes each copy lies before the one after it
 */
@SuppressWarnings("ArrayRecordComponent") // Flips are never compared.
record Flip(double rate, int[] changes, int copies, int spacing) {
    private static final int MAX_COPIES = 256;
    private static final int MAX_SPACING = 2048;
    private static final int PROBES = 32;

    /** Takes the rates by what the faults shift, latest fault first, and leaves them 0. */
    static List<Flip> withCopies(Map<Shifts, double[]> rates, int shotBytes) {
        int spacing = commonSpacing(rates, shotBytes);
        List<Flip> flips = new ArrayList<>();
        rates.forEach((shifts, rate) -> {
            if (rate[0] == 0) return;
            int copies = 1;
            while (spacing > 0 && copies < MAX_COPIES) {
                double[] earlier = rates.get(earlier(shifts, copies * spacing));
                if (earlier == null || earlier[0] != rate[0]) break;
                earlier[0] = 0;
                copies++;
            }
            flips.add(new Flip(rate[0], changes(shifts), copies, spacing));
            rate[0] = 0;
        });
        return flips;
    }

    /** The spacing at which the most of a few faults have a copy, or 0 if under half do. It needs no written repeat. */
    private static int commonSpacing(Map<Shifts, double[]> rates, int shotBytes) {
        List<Map.Entry<Shifts, double[]>> all = new ArrayList<>(rates.entrySet());
        // A small table is in the cache as it is.
        if (all.size() < 128 * PROBES) return 0;
        int best = 0;
        int fewestMisses = PROBES / 2;
        for (int spacing = 1; spacing <= Math.min(MAX_SPACING, shotBytes / 2); spacing++) {
            int misses = 0;
            for (int i = 0; i < PROBES && misses < fewestMisses; i++) {
                // Even steps could meet the same fault of each round.
                Map.Entry<Shifts, double[]> probe = all.get((int) (i * 0.6180339887 % 1 * all.size()));
                double[] earlier = rates.get(earlier(probe.getKey(), spacing));
                if (earlier == null || earlier[0] != probe.getValue()[0]) misses++;
            }
            if (misses < fewestMisses) {
                best = spacing;
                fewestMisses = misses;
            }
        }
        return best;
    }

    private static Shifts earlier(Shifts shifts, int bytes) {
        return shifts.renumbered(bit -> bit - (long) Byte.SIZE * bytes);
    }

    private static int[] changes(Shifts shifts) {
        int[] changes = new int[shifts.size()];
        int count = 0;
        for (int i = 0; i < shifts.size(); i++) {
            int bit = (int) shifts.sum(i);
            if (count == 0 || changes[count - 1] >>> 8 != bit >>> 3) changes[count++] = bit >>> 3 << 8;
            changes[count - 1] |= 1 << (bit & 7);
        }
        return Arrays.copyOf(changes, count);
    }
}
