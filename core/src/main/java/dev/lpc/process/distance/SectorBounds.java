package dev.lpc.process.distance;

import dev.lpc.algebra.words.ClusterSearch.Finding;
import org.jspecify.annotations.Nullable;

/** Narrows the distance of one sector. */
final class SectorBounds {
    private static final long MOST_CASES = 2_000_000;
    private static final int STEPS_A_CASE = 50;

    /** The search for clusters recurses once for each fault. */
    private static final int MOST_CLUSTER = 500;

    private final FaultSector sector;
    private final LightestFaults lightest;
    private final long allSteps;
    private @Nullable FaultElimination elimination;
    private @Nullable FaultClusters clusters;
    private int lower;

    /** Whether the sector has a set of the size of its lower bound, which other sectors may still detect. */
    private boolean isAttained;

    SectorBounds(FaultSector sector, LightestFaults lightest, long allSteps) {
        this.sector = sector;
        this.lightest = lightest;
        this.allSteps = allSteps;
        this.lower = new FaultGraph(sector).search(lightest, allSteps);
    }

    /** No set in this sector is smaller. It is {@link Integer#MAX_VALUE} if there is none. */
    int lower() {
        return lower;
    }

    void raise(int bound) {
        lower = Math.max(lower, bound);
    }

    boolean isOpen() {
        return !isAttained && lower < lightest.weight();
    }

    void narrow(long steps) {
        if (!isOpen()) return;
        if (elimination == null) {
            FaultColumns columns = FaultColumns.of(sector, Math.min(MOST_CASES, allSteps / STEPS_A_CASE));
            elimination = new FaultElimination(sector, columns, lightest);
            if (columns.isComplete()) clusters = new FaultClusters(sector, columns.columns(), lightest);
        }
        if (elimination.rulesOutEverySet(steps)) lower = Integer.MAX_VALUE;
        elimination.search(steps / 2, lower);
        if (clusters == null) return;
        clusters.search.allow(steps);
        while (isOpen() && lower <= MOST_CLUSTER) {
            Finding finding = clusters.search.search(lower);
            if (finding == Finding.OUT_OF_STEPS) return;
            if (finding == Finding.WORD) isAttained = true;
            else lower = finding == Finding.NONE_AT_ALL ? Integer.MAX_VALUE : lower + 1;
        }
    }
}
