package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.flow.Flows;
import dev.lpc.process.flow.SparseVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Settles which checks are detectors. An observable is a sum of short checks, and the longest of these is left out.
 *
 * <p>A detector that holds a logical value can raise the distance, so the greatest distance is no goal. It decides only
 * between choices that are both plausible, or where one fault would be enough.
 */
final class DetectorGroup {
    private static final int MOST_TRIES = 16;

    /** Up to this many outcomes, a distance of 1 lets any short check be tried. */
    private static final int FEW_OUTCOMES = 200;

    private final Experiment experiment;
    private final ShortChecks all;

    /** The duration of the longest check that is part of an observable. */
    private final int longestPart;

    /** The checks in the order of choice. */
    private List<Check> order;

    private List<SparseVector> taken;

    private @Nullable Quality quality;

    /**
     * @param weight of all regions together
     */
    private record Quality(int distance, long weight) {
        boolean beats(Quality other) {
            return distance > other.distance && (other.distance <= 1 || weight <= other.weight * 1.05);
        }
    }

    DetectorGroup(Experiment experiment) {
        this.experiment = experiment;
        this.all = new ShortChecks(
                experiment.bare(), Flows.of(experiment.bare().noiseless()).fixedSums());
        this.longestPart = all.partsOf(experiment.observables()).stream()
                .mapToInt(all::duration)
                .max()
                .orElse(0);
        this.order = all.checks().stream()
                .sorted(Comparator.comparingInt(all::duration))
                .toList();
        this.taken = experiment.detectorsAmong(order);
        if (taken.isEmpty()) return;
        tryLogicalMeasurements();
        tryLeavingOutOthers();
    }

    /** A flawless measurement of a product that ends an observable is mostly of the logical Pauli, which no detector reads. */
    private void tryLogicalMeasurements() {
        if (experiment.process().firstNoise().isEmpty()) return;
        List<Step> outcomes = experiment.process().steps().stream()
                .map(PlacedStep::step)
                .filter(step -> step.outcomes() > 0)
                .toList();
        int d = experiment.d();
        List<Check> checks = order;
        for (SparseVector observable : experiment.observables()) {
            if (observable.isZero() || observable.lastKey() >= outcomes.size()) continue;
            OptionalInt inverse = Integers.solve(observable.lastValue(), 1, d);
            boolean isLogical = outcomes.get(observable.lastKey()) instanceof Step.Measure measure
                    && measure.misread() == 0
                    && measure.pauli().factors().size() > 1;
            if (!isLogical || inverse.isEmpty()) continue;
            SparseVector unit = observable.times(inverse.getAsInt(), d);
            checks = checks.stream()
                    .map(check ->
                            new Check(check.sum().plus(unit, -check.sum().get(unit.lastKey()), d), check.region()))
                    .toList();
        }
        if (!checks.equals(order)) {
            // This choice is plausible enough to win by its weight too.
            tryOrder(
                    checks,
                    theirs -> theirs.beats(quality()) || (theirs.distance > 1 && theirs.weight < quality().weight));
        }
    }

    private void tryLeavingOutOthers() {
        Set<Check> parts = all.partsOf(experiment.observables());
        Set<SparseVector> sums = new HashSet<>(taken);
        List<Check> rivals = order.stream()
                .filter(check -> parts.contains(check) && sums.contains(check.sum()))
                .sorted(Comparator.comparingInt(all::duration).reversed())
                .limit(MOST_TRIES)
                .toList();
        for (Check rival : rivals) {
            if (!lastsLong(rival) && (experiment.bare().outcomes() > FEW_OUTCOMES || quality().distance != 1)) return;
            List<Check> other = new ArrayList<>(order);
            other.remove(rival);
            other.add(rival);
            tryOrder(other, theirs -> theirs.beats(quality()));
        }
    }

    private void tryOrder(List<Check> other, Predicate<Quality> isBetter) {
        List<SparseVector> others = experiment.detectorsAmong(other);
        Quality theirs = quality(others);
        if (!isBetter.test(theirs)) return;
        quality = theirs;
        order = other;
        taken = others;
    }

    /** Generators, with the declared detectors. */
    List<SparseVector> generators() {
        return experiment.withDeclared(taken);
    }

    /** The same without the checks that last about as long as an observable, which may be logical values too. */
    List<SparseVector> localGenerators() {
        return experiment.withDeclared(experiment.detectorsAmong(
                order.stream().filter(check -> !lastsLong(check)).toList()));
    }

    private boolean lastsLong(Check check) {
        return longestPart > 0 && 10L * all.duration(check) >= 9L * longestPart;
    }

    private Quality quality() {
        if (quality == null) quality = quality(taken);
        return quality;
    }

    private Quality quality(List<SparseVector> sums) {
        List<Check> light = new LightChecks(experiment.bare(), experiment.withDeclared(sums)).checks();
        return new Quality(
                experiment.distanceWith(Check.sums(light)),
                light.stream().mapToLong(Check::weight).sum());
    }
}
