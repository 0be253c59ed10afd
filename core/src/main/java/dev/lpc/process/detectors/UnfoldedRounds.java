package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.flow.CheckBasis;
import dev.lpc.process.flow.SparseVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A process without its repeats, and the way back. A long repeat has a gap: rounds that are left out in its middle. */
final class UnfoldedRounds {
    /** The rounds that a repeat with a gap keeps at least. */
    private static final int LEAST_ROUNDS = 20;

    /** How many steps and gates the kept rounds may come to. */
    private static final long MAX_STEPS = 2_000_000;

    /** @param position how many outcomes of the unfolding precede it */
    private record Gap(long position, long outcomes) {}

    private final QuantumProcess source;
    private final long stride;

    /** The gaps of the repeats that have ended, in time order. A sum that reaches across one changes its length. */
    private final List<Gap> gaps = new ArrayList<>();

    private int recorded;

    /** Whether the kept rounds could not stand for those in a gap. */
    private boolean isBroken;

    /** @param stride what the rounds of each gap are a multiple of */
    UnfoldedRounds(QuantumProcess source, long stride) {
        this.source = source;
        this.stride = stride;
    }

    private long keptRounds(Step.Repeat repeat) {
        return repeat.count() <= LEAST_ROUNDS
                ? repeat.count()
                : LEAST_ROUNDS + (repeat.count() - LEAST_ROUNDS) % stride;
    }

    long keptOutcomes() {
        return Steps.total(shortened(source.steps()), Step::outcomes);
    }

    /** The first repeat that has a gap. */
    Optional<PlacedStep> firstGap() {
        return source.first(step -> step instanceof Step.Repeat repeat && keptRounds(repeat) < repeat.count());
    }

    /** How many outcomes the rounds of the repeats have. */
    Set<Integer> periods() {
        Set<Integer> periods = new TreeSet<>();
        Steps.written(shortened(source.steps())).forEach(placed -> {
            if (placed.step() instanceof Step.Repeat repeat)
                periods.add((int) Steps.total(repeat.body(), Step::outcomes));
        });
        periods.remove(0);
        return periods;
    }

    private List<PlacedStep> shortened(List<PlacedStep> steps) {
        return steps.stream()
                .map(placed -> placed.step() instanceof Step.Repeat repeat
                        ? placed.with(new Step.Repeat(keptRounds(repeat), shortened(repeat.body())))
                        : placed)
                .toList();
    }

    /** The kept steps as they run, or nothing if one reads an outcome in a gap. */
    Optional<QuantumProcess> unfolded() {
        Steps.requireUnfoldable(shortened(source.steps()), MAX_STEPS, "Finding detectors");
        List<PlacedStep> steps = new ArrayList<>();
        walkAll(placed -> {
            steps.add(placed.with(renumbered(placed.step())));
            return List.of();
        });
        return isBroken ? Optional.empty() : Optional.of(source.with(steps));
    }

    /** The source with detectors for some sums of the unfolding, or nothing if the rounds around a gap differ. */
    Optional<QuantumProcess> withDetectors(List<SparseVector> sums) {
        Map<Integer, List<SparseVector>> byLast = sums.stream().collect(Collectors.groupingBy(SparseVector::lastKey));
        List<PlacedStep> steps = walkAll(placed -> {
            if (placed.step().outcomes() == 0) return List.of(placed);
            List<PlacedStep> followed = new ArrayList<>(List.of(placed));
            byLast.getOrDefault(recorded - 1, List.of()).stream()
                    .map(this::countedBack)
                    .sorted(Comparator.comparing(OutcomeSum::toString))
                    .forEach(
                            sum -> followed.add(new PlacedStep(new Step.Detector(sum, List.of()), "", placed.place())));
            return followed;
        });
        return isBroken ? Optional.empty() : Optional.of(source.with(steps));
    }

    private List<PlacedStep> walkAll(Function<PlacedStep, List<PlacedStep>> change) {
        gaps.clear();
        recorded = 0;
        isBroken = false;
        return walk(source.steps(), change);
    }

    /** Changes each kept step as it runs, and folds the results. */
    private List<PlacedStep> walk(List<PlacedStep> steps, Function<PlacedStep, List<PlacedStep>> change) {
        List<PlacedStep> changed = new ArrayList<>();
        for (PlacedStep placed : steps) {
            if (!(placed.step() instanceof Step.Repeat repeat)) {
                recorded += (int) placed.step().outcomes();
                changed.addAll(change.apply(placed));
            } else if (Steps.total(repeat.body(), step -> 1) == 0) {
                changed.add(placed);
            } else {
                long kept = keptRounds(repeat);
                long skipped = repeat.count() - kept;
                long start = recorded;
                List<List<PlacedStep>> rounds = new ArrayList<>();
                while (rounds.size() < kept) rounds.add(walk(repeat.body(), change));
                if (skipped > 0) {
                    long middle = start + (recorded - start) / kept * (kept / 2);
                    gaps.add(new Gap(middle, skipped * Steps.total(repeat.body(), Step::outcomes)));
                    gaps.sort(Comparator.comparingLong(Gap::position));
                }
                Optional<List<PlacedStep>> folded = AlikeRounds.folded(placed, rounds, skipped);
                isBroken |= folded.isEmpty();
                folded.ifPresent(changed::addAll);
            }
        }
        return changed;
    }

    private Step renumbered(Step step) {
        if (gaps.isEmpty() || step.reads().terms().isEmpty()) return step;
        OutcomeSum sum = new OutcomeSum(step.reads().terms().stream()
                .map(term -> new OutcomeSum.Summand(keptIndex(term), term.coefficient()))
                .toList());
        if (step instanceof Step.Correct correct) return new Step.Correct(correct.pauli(), sum);
        if (step instanceof Step.Observable part) return new Step.Observable(part.index(), sum, part.pauli());
        return new Step.Detector(sum, List.of());
    }

    private long keptIndex(OutcomeSum.Summand term) {
        long index =
                term.absolute(recorded + gaps.stream().mapToLong(Gap::outcomes).sum());
        for (Gap gap : gaps) {
            if (index < gap.position) break;
            index -= gap.outcomes;
            isBroken |= index < gap.position;
        }
        return index;
    }

    /** The latest outcome comes first, with a positive coefficient. */
    private OutcomeSum countedBack(SparseVector sum) {
        int d = source.dimension().value();
        SparseVector scaled = sum.times(CheckBasis.normalizer(sum.lastValue(), d), d);
        List<OutcomeSum.Summand> terms = new ArrayList<>();
        for (int i = scaled.size() - 1; i >= 0; i--) {
            long index = (long) scaled.key(i) - recorded;
            for (Gap gap : gaps) index -= scaled.key(i) < gap.position ? gap.outcomes : 0;
            terms.add(new OutcomeSum.Summand(index, (int) Integers.nearestZero(scaled.value(i), d)));
        }
        return new OutcomeSum(terms);
    }
}
