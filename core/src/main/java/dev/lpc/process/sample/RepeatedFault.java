package dev.lpc.process.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A fault together with its copies in earlier rounds. Holding those once keeps the table in the cache.
 *
 * @param rate how often each copy occurs in a shot, on average
 * @param copies how many there are, this one included
 * @param spacing how far each copy lies before the one after it, shifted as the place of a change is
 */
record RepeatedFault(double rate, ByteChanges changes, int copies, long spacing) {
    static final int MAX_COPIES = 256;
    private static final int MAX_SPACING_BYTES = 4096;
    private static final int PROBES = 32;

    /** Takes the rates by what the faults change, latest fault first, and leaves them 0. */
    static List<RepeatedFault> among(Map<ByteChanges, double[]> rates, int shotBytes, int placeBit) {
        long spacing = commonSpacing(rates, shotBytes, placeBit);
        List<RepeatedFault> faults = new ArrayList<>();
        rates.forEach((changes, rate) -> {
            if (rate[0] == 0) return;
            int copies = 1;
            while (spacing > 0 && copies < MAX_COPIES) {
                double[] earlier = rates.get(changes.movedBack(copies * spacing));
                if (earlier == null || earlier[0] != rate[0]) break;
                earlier[0] = 0;
                copies++;
            }
            faults.add(new RepeatedFault(rate[0], changes, copies, spacing));
            rate[0] = 0;
        });
        return faults;
    }

    /** The spacing at which the most of a few faults have a copy, or 0 if under half do. It needs no written repeat. */
    private static long commonSpacing(Map<ByteChanges, double[]> rates, int shotBytes, int placeBit) {
        // A small table is in the cache as it is.
        if (rates.size() < 128 * PROBES) return 0;
        List<Map.Entry<ByteChanges, double[]>> all = new ArrayList<>(rates.entrySet());
        long best = 0;
        int fewestMisses = PROBES / 2;
        for (long bytes = 1; bytes <= Math.min(MAX_SPACING_BYTES, shotBytes / 2); bytes++) {
            int misses = 0;
            for (int i = 0; i < PROBES && misses < fewestMisses; i++) {
                // Even steps could meet the same fault of each round.
                Map.Entry<ByteChanges, double[]> probe = all.get((int) (i * 0.6180339887 % 1 * all.size()));
                double[] earlier = rates.get(probe.getKey().movedBack(bytes << placeBit));
                if (earlier == null || earlier[0] != probe.getValue()[0]) misses++;
            }
            if (misses < fewestMisses) {
                best = bytes << placeBit;
                fewestMisses = misses;
            }
        }
        return best;
    }
}
