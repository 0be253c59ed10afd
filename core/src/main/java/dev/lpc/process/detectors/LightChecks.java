package dev.lpc.process.detectors;

import dev.lpc.process.QuantumProcess;
import dev.lpc.process.flow.CheckBasis;
import dev.lpc.process.flow.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches for generators of a group of checks such that each fault shifts few of them.
 *
 * <p>Adding one check to another gets stuck where a round's outcomes depend on each other, as on a torus. So each turn
 * also gathers candidates, and takes the best that are independent.
 */
final class LightChecks {
    private static final int MOST_KEPT = 4;

    /** The search ends after this many turns with no gain, divided by the number of checks, or twice that in all. */
    private static final int PATIENCE = 6000;

    private final QuantumProcess bare;
    private final int d;
    private final List<SparseVector> shortest;
    private final ShortChecks group;
    private final Random random = new Random(0);
    private final NavigableMap<Long, List<Check>> met = new TreeMap<>();
    private List<Check> best;

    /** How many of the best checks each fault shifts. */
    private int[] loads;

    /** Starts with generators that no single addition improves. */
    LightChecks(QuantumProcess bare, List<SparseVector> sums) {
        this.bare = bare;
        this.d = bare.dimension().value();
        this.group = new ShortChecks(bare, sums);
        this.shortest = Check.sums(group.checks());
        Regions regions = new Regions(bare, shortest, Regions.Faults.ALL);
        this.best = CheckLightener.lightened(d, regions.checks(), regions.faults());
        this.loads = loads(best, regions.faults());
    }

    /** The lightest first. */
    List<Check> checks() {
        return sorted(best, Check::weight);
    }

    /**
     * Searches, and gives some of the best sets of generators that it met, the best first. The last has few
     * outcomes.
     *
     * @param periods numbers of outcomes after which the process may repeat itself
     */
    List<List<Check>> search(Set<Integer> periods) {
        if (best.isEmpty()) return List.of(best);
        met.put(cost(loads), best);
        List<List<Check>> plain = new ArrayList<>();
        int patience = Math.max(1, Math.min(8, PATIENCE / best.size()));
        int turns = Math.max(3, Math.min(60, 2 * PATIENCE / best.size()));
        for (int turn = 0, idle = 0; turn < turns && idle < patience; turn++) {
            long before = cost(loads);
            int longest = 2
                    * best.stream().mapToInt(check -> check.sum().size()).max().orElseThrow();
            List<SparseVector> more = Stream.concat(shortest.stream(), reducedInWindows().stream())
                    .filter(sum -> sum.size() <= longest)
                    .toList();
            plain.clear();
            plain.addAll(turn(more, periods));
            idle = cost(loads) < before ? 0 : idle + 1;
        }
        // With no chance in it, this turn treats all rounds alike.
        if (!periods.isEmpty()) plain.addAll(turn(List.of(), periods));
        return Stream.concat(met.values().stream(), plain.stream())
                .filter(checks -> cost(loads(checks, loads.length)) <= 1.1 * cost(loads))
                .map(checks -> sorted(checks, Check::weight))
                .toList();
    }

    /** Gives the sets that plain orders take, since the cost also rewards a hole among the detectors. */
    private List<List<Check>> turn(List<SparseVector> more, Set<Integer> periods) {
        Set<SparseVector> candidates = new LinkedHashSet<>(Check.sums(best));
        for (int period : periods) addTranslates(period, candidates);
        candidates.addAll(more);
        // The faults keep their numbers, since the group is the same.
        List<Check> pool = new Regions(bare, List.copyOf(candidates), Regions.Faults.ALL).checks();
        List<List<Check>> plain = List.of(
                tryInOrder(sorted(pool, Check::weight)),
                tryInOrder(sorted(pool, check -> check.sum().size())));
        tryInOrder(sorted(pool, this::load));
        return plain;
    }

    /** Gives the checks that are independent of those before them. */
    private List<Check> tryInOrder(List<Check> pool) {
        DetectorChoice independent = new DetectorChoice(d, List.of(), List.of());
        List<Check> taken = new ArrayList<>();
        for (Check check : pool) {
            if (independent.offer(check.sum())) taken.add(check);
        }
        taken.sort(Comparator.comparingInt(Check::lastOutcome));
        for (List<Check> checks : List.of(taken, CheckLightener.lightened(d, taken, loads.length))) {
            int[] theirs = loads(checks, loads.length);
            met.put(cost(theirs), checks);
            if (met.size() > MOST_KEPT) met.pollLastEntry();
            if (cost(theirs) > cost(loads)) continue;
            best = checks;
            loads = theirs;
        }
        return taken;
    }

    private static int[] loads(List<Check> checks, int faults) {
        int[] loads = new int[faults];
        for (Check check : checks) {
            for (int i = 0; i < check.weight(); i++) loads[check.region().key(i)]++;
        }
        return loads;
    }

    /** Squares, since two faults that shift two checks each can be matched, and one that shifts three cannot. */
    private static long cost(int[] loads) {
        return Arrays.stream(loads).mapToLong(load -> (long) load * load).sum();
    }

    private long load(Check check) {
        return IntStream.range(0, check.weight())
                .mapToLong(i -> loads[check.region().key(i)])
                .sum();
    }

    /** Ties go by shape, so that every round decides them alike. */
    private static List<Check> sorted(List<Check> checks, ToLongFunction<Check> key) {
        record Keyed(Check check, long key, int shape) {}
        return checks.stream()
                .map(check -> new Keyed(
                        check,
                        key.applyAsLong(check),
                        moved(check.sum(), -check.lastOutcome()).hashCode()))
                .sorted(Comparator.comparingLong(Keyed::key)
                        .thenComparingInt(keyed -> keyed.check.sum().size())
                        .thenComparingInt(Keyed::shape)
                        .thenComparingInt(keyed -> keyed.check.lastOutcome()))
                .map(Keyed::check)
                .toList();
    }

    /** What is light in one round is so in the others, where it is a check. */
    private void addTranslates(int period, Set<SparseVector> candidates) {
        for (Check check : best) {
            for (int step : new int[] {period, -period}) {
                SparseVector next = moved(check.sum(), step);
                while (!candidates.contains(next) && group.generates(next, next.key(0) - period)) {
                    candidates.add(next);
                    next = moved(next, step);
                }
            }
        }
    }

    private static SparseVector moved(SparseVector sum, int outcomes) {
        SparseVector.Builder moved = new SparseVector.Builder(sum.size());
        for (int i = 0; i < sum.size(); i++) moved.add(sum.key(i) + outcomes, sum.value(i));
        return moved.build();
    }

    /** A check with few outcomes is likely to be a row of a reduced form, if the outcomes are in a random order. */
    private List<SparseVector> reducedInWindows() {
        int[] spans = best.stream()
                .mapToInt(check -> check.lastOutcome() - check.sum().key(0) + 1)
                .sorted()
                .toArray();
        int width = (int) (spans[spans.length * 9 / 10] * (1.5 + 2 * random.nextDouble()));
        int offset = random.nextInt(width);
        Map<Integer, List<SparseVector>> windows = new TreeMap<>();
        for (SparseVector sum : shortest) {
            // Each window overlaps the next by half.
            int first = 2 * (sum.key(0) + offset) / width;
            for (int window = 2 * (sum.lastKey() + offset) / width - 1; window <= first; window++) {
                windows.computeIfAbsent(window, unused -> new ArrayList<>()).add(sum);
            }
        }
        return windows.values().stream().flatMap(sums -> reduced(sums).stream()).toList();
    }

    private List<SparseVector> reduced(List<SparseVector> sums) {
        List<Integer> outcomes = new ArrayList<>(sums.stream()
                .flatMap(sum -> IntStream.range(0, sum.size()).mapToObj(sum::key))
                .distinct()
                .toList());
        Collections.shuffle(outcomes, random);
        Map<Integer, Integer> places = new HashMap<>();
        for (int outcome : outcomes) places.put(outcome, places.size());
        CheckBasis basis = new CheckBasis(d);
        for (SparseVector sum : sums) basis.add(renumbered(sum, outcome -> places.getOrDefault(outcome, 0)));
        return basis.canonical().checks().stream()
                .map(row -> renumbered(row, outcomes::get))
                .toList();
    }

    private static SparseVector renumbered(SparseVector sum, IntUnaryOperator number) {
        SortedMap<Integer, Integer> terms = new TreeMap<>();
        for (int i = 0; i < sum.size(); i++) terms.put(number.applyAsInt(sum.key(i)), sum.value(i));
        return SparseVector.of(terms);
    }
}
