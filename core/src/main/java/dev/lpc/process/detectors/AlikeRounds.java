package dev.lpc.process.detectors;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a repeat again of the longest stretch of rounds that look alike. Its body may be several rounds. */
final class AlikeRounds {
    private static final int LONGEST_PERIOD = 64;

    private AlikeRounds() {}

    /**
     * @param skipped how many more rounds belong in the middle
     * @return nothing if the rounds around the middle have no period that divides those
     */
    static Optional<List<PlacedStep>> folded(PlacedStep repeat, List<List<PlacedStep>> rounds, long skipped) {
        Map<List<PlacedStep>, Integer> numbers = new HashMap<>();
        int[] looks = rounds.stream()
                .mapToInt(round -> numbers.computeIfAbsent(round, unused -> numbers.size()))
                .toArray();
        int first = 0;
        int length = 0;
        int count = 1;
        for (int period = 1; period <= LONGEST_PERIOD; period++) {
            if (skipped % period != 0) continue;
            for (int from = 0, to = period; to < looks.length; from = to - period + 1, to++) {
                while (to < looks.length && looks[to] == looks[to - period]) to++;
                int times = (to - from) / period;
                boolean holdsGap = skipped == 0 || (from <= looks.length / 2 && looks.length / 2 <= to);
                if (!holdsGap || (times - 1) * period <= (count - 1) * length) continue;
                first = from;
                length = period;
                count = times;
            }
        }
        if (count == 1) {
            if (rounds.size() == 1) return Optional.of(List.of(repeat.with(new Step.Repeat(1, rounds.get(0)))));
            return skipped == 0 ? Optional.of(joined(rounds)) : Optional.empty();
        }
        List<PlacedStep> steps = joined(rounds.subList(0, first));
        steps.add(
                repeat.with(new Step.Repeat(count + skipped / length, joined(rounds.subList(first, first + length)))));
        steps.addAll(joined(rounds.subList(first + count * length, rounds.size())));
        return Optional.of(steps);
    }

    private static List<PlacedStep> joined(List<List<PlacedStep>> rounds) {
        List<PlacedStep> steps = new ArrayList<>();
        rounds.forEach(steps::addAll);
        return steps;
    }
}
