package dev.lpc.process.detectors;

import dev.lpc.process.Steps;
import dev.lpc.process.flow.SparseVector;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Picks the lightest set of detectors that can be matched, or else the lightest. */
final class MissingDetectors {
    /** Checks are left out only if they are the exception: one to this many others. */
    private static final int KEPT_PER_LEFT_OUT = 8;

    private static final int MOST_OUTLIERS = 2;

    private final Experiment experiment;
    private final UnfoldedRounds unfolding;

    private MissingDetectors(Experiment experiment, UnfoldedRounds unfolding) {
        this.experiment = experiment;
        this.unfolding = unfolding;
    }

    /** @param leftOut hears of how many checks had to be left out for matching */
    static List<SparseVector> of(Experiment experiment, UnfoldedRounds unfolding, IntConsumer leftOut) {
        DetectorGroup group = new DetectorGroup(experiment);
        if (group.generators().size() == experiment.declared().size()) return List.of();
        MissingDetectors search = new MissingDetectors(experiment, unfolding);
        List<List<SparseVector>> sets = search.lightSets(group.generators());
        Optional<List<SparseVector>> matched = search.firstMatched(sets);
        if (matched.isPresent()) return matched.get();
        List<SparseVector> all = search.foldedFirst(sets).get(0);
        Optional<List<SparseVector>> fewer = search.matchedPart(group.localGenerators(), all)
                .or(() -> search.matchedPart(experiment.withDeclared(withoutOutliers(sets.get(sets.size() - 1))), all)
                        .filter(kept -> experiment.distanceWith(kept) >= experiment.distanceWith(all)));
        fewer.ifPresent(kept -> leftOut.accept(all.size() - kept.size()));
        return fewer.orElse(all);
    }

    private List<List<SparseVector>> lightSets(List<SparseVector> generators) {
        return new LightChecks(experiment.bare(), generators)
                .search(unfolding.periods()).stream()
                        .map(experiment::detectorsAmong)
                        .toList();
    }

    /** Puts the sets last whose rounds differ so much that they are far longer to write. */
    private List<List<SparseVector>> foldedFirst(List<List<SparseVector>> sets) {
        Map<List<SparseVector>, Long> lengths = new LinkedHashMap<>();
        for (List<SparseVector> set : sets) lengths.computeIfAbsent(set, this::writtenSteps);
        long least = Collections.min(lengths.values());
        return lengths.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getValue() > 1.5 * least))
                .map(Map.Entry::getKey)
                .toList();
    }

    private long writtenSteps(List<SparseVector> set) {
        return unfolding
                .withDetectors(set)
                .map(process -> Steps.written(process.steps()).count())
                .orElse(Long.MAX_VALUE);
    }

    private Optional<List<SparseVector>> firstMatched(List<List<SparseVector>> sets) {
        return foldedFirst(sets).stream().filter(experiment::canBeMatchedWith).findFirst();
    }

    private Optional<List<SparseVector>> matchedPart(List<SparseVector> generators, List<SparseVector> all) {
        int kept = generators.size() - experiment.declared().size();
        boolean lacksFew = kept < all.size() && all.size() - kept <= kept / KEPT_PER_LEFT_OUT;
        return lacksFew ? firstMatched(lightSets(generators)) : Optional.empty();
    }

    /** Leaves out the one or two sums that have more outcomes than any other, such as the product of a whole round. */
    private static List<SparseVector> withoutOutliers(List<SparseVector> sums) {
        List<SparseVector> bySize = sums.stream()
                .sorted(Comparator.comparingInt(SparseVector::size))
                .toList();
        for (int kept = Math.max(1, sums.size() - MOST_OUTLIERS); kept < sums.size(); kept++) {
            if (bySize.get(kept).size() > bySize.get(kept - 1).size()) return bySize.subList(0, kept);
        }
        return sums;
    }
}
