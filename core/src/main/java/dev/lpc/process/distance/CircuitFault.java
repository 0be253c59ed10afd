package dev.lpc.process.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One case of one noise step or noisy measurement.
 *
 * @param pauli what it applies, up to a phase
 * @param outcomeShift what it adds to the step's own outcome: the error of a misread outcome, or 1 for a herald
 * @param shifts what it adds to the detectors, and to the observables that are numbered after them
 */
public record CircuitFault(Site site, SparsePauli pauli, int outcomeShift, Shifts shifts) {
    /**
     * A step as it runs.
     *
     * @param rounds the round of each repeat around it, from 1 and outermost first
     * @param time its position among all steps as they run, from 0; a repeat itself is no step
     * @param choice a number that is the same for sites whose cases exclude each other
     */
    public record Site(PlacedStep placed, List<Long> rounds, long time, long outcomesBefore, int choice) {
        Site withChoice(int other) {
            return new Site(placed, rounds, time, outcomesBefore, other);
        }
    }

    CircuitFault times(int factor) {
        return new CircuitFault(site, SparsePauli.identity(pauli.dimension()), 0, Shifts.NONE).plus(this, factor);
    }

    /** This fault together with a multiple of another at its site. */
    CircuitFault plus(CircuitFault other, int factor) {
        Dimension dimension = pauli.dimension();
        Map<Integer, SparsePauli.OnQudit> product = new TreeMap<>();
        for (SparsePauli.OnQudit on : pauli.factors()) product.put(on.qudit(), on);
        for (SparsePauli.OnQudit on : other.pauli.factors()) {
            SparsePauli.OnQudit own = product.getOrDefault(on.qudit(), new SparsePauli.OnQudit(on.qudit(), 0, 0));
            int x = dimension.reduce(own.x() + (long) factor * on.x());
            int z = dimension.reduce(own.z() + (long) factor * on.z());
            product.put(on.qudit(), new SparsePauli.OnQudit(on.qudit(), x, z));
        }
        return new CircuitFault(
                site,
                new SparsePauli(dimension, 0, new ArrayList<>(product.values())),
                dimension.reduce(outcomeShift + (long) factor * other.outcomeShift),
                shifts.plus(other.shifts, factor, dimension));
    }
}
