package dev.lpc.process.sample;

import java.util.List;

/** Mechanisms of about one probability. It jumps from one that fires to the next, through all the shots of a batch. */
final class MechanismGroup {
    private final Mechanism[] mechanisms;
    private final double highest;
    private final double meanGap;

    MechanismGroup(List<Mechanism> mechanisms) {
        this.mechanisms = mechanisms.toArray(Mechanism[]::new);
        this.highest =
                mechanisms.stream().mapToDouble(Mechanism::probability).max().orElseThrow();
        this.meanGap = Math.min(Double.MAX_VALUE, 1 / ShotRandom.rate(highest));
    }

    void addTo(ShotBatch batch, ShotRandom random) {
        int shotBits = Integer.numberOfTrailingZeros(batch.capacity());
        long end = (long) mechanisms.length << shotBits;
        for (long at = 0; ; at++) {
            long gap = (long) (random.exponential() * meanGap);
            if (gap >= end - at) return;
            at += gap;
            Mechanism mechanism = mechanisms[(int) (at >>> shotBits)];
            double probability = mechanism.probability();
            if (probability == highest || random.fraction() * highest < probability) {
                mechanism.fire(batch, (int) at & (batch.capacity() - 1), random);
            }
        }
    }
}
