package dev.lpc.process.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.faults.Shifts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The smallest set of faults so far that can happen, changes an observable, and changes no detector of the whole model. */
final class LightestFaults {
    private final Dimension dimension;
    private final int detectors;
    private List<CircuitFault> faults = List.of();
    private Shifts total = Shifts.NONE;

    LightestFaults(FaultModel model) {
        this.dimension = model.dimension;
        this.detectors = model.detectors;
    }

    /** In time order, and empty if there is no set yet. */
    List<CircuitFault> faults() {
        return faults;
    }

    /** What the set adds to the observables, by their indices. */
    Shifts observables() {
        return total.renumbered(sum -> sum - detectors);
    }

    /** The size of the set, or {@link Integer#MAX_VALUE}. */
    int weight() {
        return faults.isEmpty() ? Integer.MAX_VALUE : faults.size();
    }

    /** Keeps a multiple of a combination if it is such a set, and smaller. */
    void offer(List<FaultFamily.Member> members) {
        // A listed case has no multiples, so the first one decides the factor.
        int power = members.stream()
                .filter(member -> !member.family().isSpan())
                .mapToInt(member -> member.powers()[0])
                .findFirst()
                .orElse(1);
        if (!dimension.isUnit(power)) return;
        Map<Integer, CircuitFault> byChoice = new HashMap<>();
        for (FaultFamily.Member given : members) {
            FaultFamily.Member member = given.times(dimension.invert(power), dimension);
            FaultFamily family = member.family();
            if (!family.isSpan() && (member.powers()[0] != 1 || byChoice.containsKey(family.choice()))) return;
            byChoice.merge(family.choice(), member.fault(), (a, b) -> a.plus(b, 1));
        }
        byChoice.values().removeIf(fault -> fault.shifts().isEmpty());
        Shifts sum = Shifts.NONE;
        for (CircuitFault fault : byChoice.values()) sum = sum.plus(fault.shifts(), 1, dimension);
        if (sum.isEmpty() || sum.sum(0) < detectors || byChoice.size() >= weight()) return;
        total = sum;
        faults = byChoice.values().stream()
                .sorted(Comparator.comparingLong(fault -> fault.site().time()))
                .toList();
    }
}
