package dev.lpc.process.distance;

import dev.lpc.process.QuantumProcess;
import dev.lpc.process.faults.Shifts;
import dev.lpc.synthesis.options.Effort;
import java.util.List;
import java.util.OptionalInt;

/**
 * What is proved about the fewest faults that change an observable and no detector.
 *
 * @param lower no such set is smaller; it is {@link Integer#MAX_VALUE} if there is none at all
 * @param faults the smallest set found, in time order, or empty
 * @param observables what that set adds to the observables, by their indices
 */
public record CircuitDistance(int lower, List<CircuitFault> faults, Shifts observables) {
    /** Which search suits a sector is hard to foresee, so each gets a turn before any gets more steps. */
    private static final long FIRST_STEPS = 200_000;

    private static final int GROWTH = 4;

    /**
     * Searches a process whose detectors and observables are fixed.
     *
     * @throws dev.lpc.diagnostic.DiagnosticException of the kind {@code limit} if its repeats are too long to unfold
     */
    public static CircuitDistance of(QuantumProcess noisy, Effort effort) {
        long allSteps = switch (effort) {
            case FAST -> 10_000_000L;
            case NORMAL -> 500_000_000L;
            case BEST -> 15_000_000_000L;
        };
        FaultModel model = new FaultModel(noisy);
        LightestFaults lightest = new LightestFaults(model);
        List<FaultSector> sectors = FaultSector.partsOf(model);
        List<SectorBounds> parts = sectors.stream()
                .map(sector -> new SectorBounds(sector, lightest, allSteps))
                .toList();
        boolean areApart =
                sectors.stream().allMatch(sector -> sector.families.stream().allMatch(FaultFamily::isSeenWhole));
        SectorBounds whole = null;
        int lower = least(parts);
        for (long share = firstShare(allSteps); share >= 1 && lower < lightest.weight(); share /= GROWTH) {
            long open = parts.stream().filter(SectorBounds::isOpen).count() + (areApart ? 0 : 1);
            long steps = allSteps / share / Math.max(1, open);
            parts.forEach(part -> part.narrow(steps));
            lower = Math.max(lower, least(parts));
            if (areApart || lower >= lightest.weight()) continue;
            if (whole == null) whole = new SectorBounds(FaultSector.whole(model), lightest, allSteps);
            whole.raise(lower);
            whole.narrow(steps);
            lower = whole.lower();
        }
        if (lower > lightest.weight()) throw new IllegalStateException("a set of faults is below the lower bound");
        return new CircuitDistance(lower, lightest.faults(), lightest.observables());
    }

    private static long firstShare(long allSteps) {
        long share = 1;
        while (allSteps / share > FIRST_STEPS) share *= GROWTH;
        return share;
    }

    private static int least(List<SectorBounds> parts) {
        return parts.stream().mapToInt(SectorBounds::lower).min().orElse(Integer.MAX_VALUE);
    }

    /** The size of the smallest set found, if any was. */
    public OptionalInt upper() {
        return faults.isEmpty() ? OptionalInt.empty() : OptionalInt.of(faults.size());
    }

    /** Whether the bounds meet, or it is proved that no set exists. */
    public boolean isExact() {
        return lower == upper().orElse(Integer.MAX_VALUE);
    }
}
