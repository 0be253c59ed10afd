package dev.lpc.codes.syndrome;

import dev.lpc.algebra.Packed;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.LocalRing;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.synthesis.symplectic.Letter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks for few faults in a round that make a logical operator, among errors of one kind and modulo one prime. */
final class HookSearch {
    /** How often a search of a schedule starts from each generator. It leaves a small code most of its work. */
    private static final int PASSES = 8;

    /** The sets of hooks that are kept from one schedule. */
    private static final int MAX_SETS = 200;

    private static final int NEVER = Integer.MAX_VALUE;

    private final TannerGraph graph;
    private final Kernel kernel;
    private final SplittableRandom random;

    /** The errors of this kind on each qudit. */
    private final IntFunction<List<Letter>> letters;

    /** The generators whose hooks are of this kind. */
    private final List<List<Edge>> sources = new ArrayList<>();

    /** For each generator that sees such errors, its number among those. */
    private final int[] checkOf;

    private final int checks;
    private final List<Pauli> logicals;

    /** Sets of hooks, each with the fewest faults that were found to make a logical operator where they all occur. */
    private final Map<Set<Hook>, Integer> weights = new LinkedHashMap<>();

    /** The same for single hooks that lie in a light operator. They may need more faults, to hide them in time. */
    private final Map<Set<Hook>, Integer> suspects = new LinkedHashMap<>();

    /** The lightest logical operator that was found without hooks. */
    private int distance = Integer.MAX_VALUE;

    /** The code must be free. */
    static List<HookSearch> allOf(StabilizerCode code, TannerGraph graph, SplittableRandom random) {
        List<IntFunction<List<Letter>>> kinds = CssLetters.of(code)
                .filter(css -> graph.ofGenerator.stream()
                        .allMatch(edges -> isMadeOf(edges, css.x(), graph) || isMadeOf(edges, css.z(), graph)))
                .map(css -> List.of(only(css.x()), only(css.z())))
                .orElse(List.of(qudit -> List.of(Letter.X, Letter.Z, new Letter(1, 1))));
        return LocalRing.factors(Packed.kernel(code.dimension())).stream()
                .flatMap(ring -> kinds.stream().map(kind -> new HookSearch(code, graph, ring.prime(), kind, random)))
                .toList();
    }

    private static IntFunction<List<Letter>> only(List<Letter> letters) {
        return qudit -> List.of(letters.get(qudit));
    }

    private static boolean isMadeOf(List<Edge> edges, List<Letter> letters, TannerGraph graph) {
        return edges.stream().allMatch(edge -> graph.plane.omega(edge.letter(), letters.get(edge.qudit())) == 0);
    }

    private HookSearch(
            StabilizerCode code,
            TannerGraph graph,
            int prime,
            IntFunction<List<Letter>> letters,
            SplittableRandom random) {
        this.graph = graph;
        this.kernel = Kernel.of(prime);
        this.random = random;
        this.letters = letters;
        this.logicals = code.logicals();
        this.checkOf = new int[graph.ofGenerator.size()];
        int count = 0;
        for (int i = 0; i < checkOf.length; i++) {
            List<Edge> edges = graph.ofGenerator.get(i);
            boolean isCheck = edges.stream().anyMatch(edge -> !clashing(edge).isEmpty());
            if (isCheck) checkOf[i] = count++;
            if (!edges.isEmpty() && !(isCheck && isOneLetter())) sources.add(edges);
        }
        this.checks = count;
    }

    private boolean isOneLetter() {
        return letters.apply(0).size() == 1;
    }

    private List<Letter> clashing(Edge edge) {
        return letters.apply(edge.qudit()).stream()
                .filter(letter -> graph.plane.omega(letter, edge.letter()) != 0)
                .toList();
    }

    /** Finds light logical operators of the code itself, and the hooks that lie in them. */
    void survey(WorkLeft work) {
        Faults faults = new Faults(new int[graph.edges.size()], checks);
        faults.addSingles(qudit -> IntStream.of(NEVER));
        Set<List<Integer>> seen = new HashSet<>();
        faults.search(1, work, () -> false, set -> {
            distance = Math.min(distance, set.length);
            if (isOneLetter() && seen.add(Arrays.stream(set).sorted().boxed().toList())) {
                work.spend(100L * set.length);
                noteHooksIn(set);
            }
        });
    }

    private void noteHooksIn(int[] qudits) {
        Map<Integer, List<Edge>> overlaps = new LinkedHashMap<>();
        for (int qudit : qudits) {
            for (Edge edge : graph.ofQudit.get(qudit)) {
                if (graph.plane.omega(edge.letter(), letters.apply(qudit).get(0)) != 0) continue;
                overlaps.computeIfAbsent(edge.generator(), unused -> new ArrayList<>())
                        .add(edge);
            }
        }
        overlaps.forEach((generator, inside) -> {
            List<Edge> order = new ArrayList<>(graph.ofGenerator.get(generator));
            if (inside.size() < 2 || inside.size() > order.size() - 2) return;
            order.sort(Comparator.comparing(edge -> !inside.contains(edge)));
            suspects.merge(Set.of(Hook.after(inside.size(), order)), qudits.length - inside.size() + 1, Math::min);
        });
    }

    /** By how much a schedule is found to lower the distance. The search ends early once that is {@code tooMuch}. */
    int loss(int[] layers, int tooMuch, WorkLeft work) {
        Faults faults = new Faults(layers, 2 * checks);
        faults.addSingles(qudit -> IntStream.concat(
                IntStream.of(-1),
                graph.ofQudit.get(qudit).stream()
                        .filter(edge -> !clashing(edge).isEmpty())
                        .mapToInt(edge -> layers[edge.index()])));
        faults.addMisreads();
        sources.forEach(faults::addHooks);
        Map<Set<Hook>, Integer> found = new LinkedHashMap<>();
        BooleanSupplier isRuledOut = () -> found.values().stream().anyMatch(size -> distance - size >= tooMuch);
        faults.search(PASSES, work, isRuledOut, set -> {
            if (set.length >= distance) return;
            Set<Hook> hooks = new LinkedHashSet<>();
            for (int fault : set) hooks.addAll(faults.hooks.get(fault));
            if (hooks.isEmpty()) distance = set.length;
            else found.merge(hooks, set.length, Math::min);
        });
        int least = found.values().stream().reduce(distance, Math::min);
        // Heavier sets are many, and each makes the search for layers slower.
        found.entrySet().stream()
                .filter(set -> set.getValue() == least)
                .limit(MAX_SETS)
                .forEach(set -> weights.merge(set.getKey(), least, Math::min));
        return distance - least;
    }

    /** The known sets of hooks that lower the distance by more than this. */
    Stream<Set<Hook>> losingMoreThan(int loss, boolean withSuspects) {
        return Stream.concat(weights.entrySet().stream(), withSuspects ? suspects.entrySet().stream() : Stream.empty())
                .filter(known -> distance - known.getValue() > loss)
                .map(Map.Entry::getKey);
    }

    /**
     * A row says how a fault shifts each check's detector in the next round, then in its own round if time counts, and
     * then the logical operators.
     */
    private final class Faults {
        private final int[] layers;
        private final int detectors;
        private final int lanes;
        private final List<long[]> rows = new ArrayList<>();
        private final List<List<Hook>> hooks = new ArrayList<>();

        /** Where the rows of each qudit's single errors begin. */
        private final int[] firstSingle = new int[graph.ofQudit.size() + 1];

        Faults(int[] layers, int detectors) {
            this.layers = layers;
            this.detectors = detectors;
            this.lanes = detectors + logicals.size();
        }

        void add(long[] row, List<Hook> needed) {
            rows.add(row);
            hooks.add(needed);
        }

        void addSingles(IntFunction<IntStream> times) {
            for (int qudit = 0; qudit < graph.ofQudit.size(); qudit++) {
                for (int time : times.apply(qudit).toArray()) {
                    for (Letter letter : letters.apply(qudit))
                        add(plus(kernel.newRow(lanes), qudit, letter, time), List.of());
                }
                firstSingle[qudit + 1] = rows.size();
            }
        }

        void addMisreads() {
            for (int check = 0; check < checks; check++) {
                long[] row = kernel.unitRow(lanes, checks + check);
                kernel.set(row, check, kernel.negate(1));
                add(row, List.of());
            }
        }

        /** A faulty gate leaves the later edges' letters, and any letter on its own qudit. */
        void addHooks(List<Edge> edges) {
            List<Edge> order = edges.stream()
                    .sorted(Comparator.comparingInt(edge -> layers[edge.index()]))
                    .toList();
            long[] row = kernel.newRow(lanes);
            for (int cut = order.size() - 1; cut > 0; cut--) {
                Edge next = order.get(cut);
                row = plus(row, next.qudit(), next.letter(), layers[next.index()]);
                if (cut == 1) continue;
                Hook hook = Hook.after(cut, order);
                if (cut < order.size() - 1) add(row, List.of(hook));
                Edge own = order.get(cut - 1);
                for (Letter letter : clashing(own)) {
                    add(plus(row, own.qudit(), letter, layers[own.index()]), List.of(hook, Hook.after(cut - 1, order)));
                }
            }
        }

        /** A row and an error just after a layer. */
        private long[] plus(long[] row, int qudit, Letter letter, int time) {
            long[] sum = row.clone();
            for (Edge edge : graph.ofQudit.get(qudit)) {
                int omega = graph.plane.omega(edge.letter(), letter);
                shift(sum, checkOf[edge.generator()] + (layers[edge.index()] > time ? checks : 0), omega);
            }
            for (int i = 0; i < logicals.size(); i++) {
                Pauli logical = logicals.get(i);
                shift(sum, detectors + i, graph.plane.omega(new Letter(logical.x(qudit), logical.z(qudit)), letter));
            }
            return sum;
        }

        private void shift(long[] row, int lane, int amount) {
            if (amount != 0) kernel.set(row, lane, (kernel.get(row, lane) + amount) % kernel.modulus());
        }

        /** Starts a trial from the qudits of each source in turn. */
        void search(int passes, WorkLeft work, BooleanSupplier isDone, Consumer<int[]> found) {
            FaultSets sets = new FaultSets(kernel, detectors, lanes, rows, random);
            work.spend(100L * rows.size());
            Collections.shuffle(sources, new Random(random.nextLong()));
            int trials = (sets.isGraph ? 1 : passes) * sources.size();
            for (int trial = 0; trial < trials && work.remains() && !isDone.getAsBoolean(); trial++) {
                int[] first = sources.get(trial % sources.size()).stream()
                        .flatMapToInt(edge -> IntStream.range(firstSingle[edge.qudit()], firstSingle[edge.qudit() + 1]))
                        .toArray();
                sets.descend(first, distance, work, found);
            }
        }
    }
}
