package dev.lpc.process.sample;

import java.util.List;

/** Mechanisms of about one probability. It jumps from one that fires to the next, through all the shots of a batch. */
final class MechanismGroup {
    private final Mechanism[] mechanisms;
    private final double highest;
    private final double meanGap;

    MechanismGroup(List<Mechanism> mechanisms) {
        this.mechanisms = mechanisms.toArray(Mechanism[]::new);
        double most = 0;
        for (Mechanism mechanism : mechanisms) most = Math.max(most, mechanism.probability());
        this.highest = most;
        this.meanGap = Math.min(Double.MAX_VALUE, 1 / ShotRandom.rate(highest));
    }

    /** @param shots a power of two */
    void addTo(Mechanism.Target target, int shots, ShotRandom random) {
        int shotBits = Integer.numberOfTrailingZeros(shots);
        long end = (long) mechanisms.length << shotBits;
        for (long at = 0; ; at++) {
            long gap = (long) (random.exponential() * meanGap);
            if (gap >= end - at) return;
            at += gap;
            Mechanism mechanism = mechanisms[(int) (at >>> shotBits)];
            int shot = (int) at & (shots - 1);
            double probability = mechanism.probability();
            if ((probability == highest || random.fraction() * highest < probability) && !target.spares(shot)) {
                mechanism.fire(target, shot, random);
            }
        }
    }
}
