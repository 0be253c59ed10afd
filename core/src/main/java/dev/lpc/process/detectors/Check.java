package dev.lpc.process.detectors;

import dev.lpc.process.flow.SparseVector;
import java.util.List;

/**
 * A sum of outcomes that is fixed without noise.
 *
 * @param region by how much each fault shifts the sum, with the faults numbered in time order
 */
record Check(SparseVector sum, SparseVector region) {
    static List<SparseVector> sums(List<Check> checks) {
        return checks.stream().map(Check::sum).toList();
    }

    Check plus(Check other, long factor, int d) {
        return new Check(sum.plus(other.sum, factor, d), region.plus(other.region, factor, d));
    }

    int weight() {
        return region.size();
    }

    int lastOutcome() {
        return sum.lastKey();
    }
}
