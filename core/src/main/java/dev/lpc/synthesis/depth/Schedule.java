package dev.lpc.synthesis.depth;

import dev.lpc.synthesis.symplectic.Coupling;
import java.util.Comparator;
import java.util.List;

/** Couplings in an order, and the number of layers that they then take. */
record Schedule(List<Coupling> couplings, int depth) {
    static final Comparator<Schedule> SHALLOWEST_FIRST = Comparator.comparingInt(Schedule::depth)
            .thenComparingInt(schedule -> schedule.couplings().size());
}
