package dev.lpc.codes.syndrome;

import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Clash;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.search.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Orders the gates of a syndrome circuit: in as few layers as it can, and then so as to keep the distance. */
public final class SyndromeSchedule {
    /** Above this many pairs of edges at a node, the rules of a search would not fit in memory. */
    private static final long MAX_PAIRS = 2_000_000;

    /** A search for hooks needs the logical operators, and an elimination for each trial. */
    private static final int MAX_QUDITS_FOR_HOOKS = 4_000;

    private final TannerGraph graph;
    private final SplittableRandom random;

    /** The steps of one search, which at normal effort take some tenths of a second. */
    private final long steps;

    /** The steps of all tries at a better distance. */
    private final long climbingSteps;

    /** The steps of all searches so far. */
    private long taken;

    /** From that with the most parallel edges together to that with each edge on its own. */
    private final List<LayerSearch> searches = new ArrayList<>();

    private List<HookSearch> hookSearches = List.of();
    private int[] best;

    private SyndromeSchedule(TannerGraph graph, Search search) {
        this.graph = graph;
        this.random = new SplittableRandom(search.seed());
        this.steps = search.byEffort(8_000_000L, 25_000_000L, 300_000_000L);
        this.climbingSteps = search.byEffort(8_000_000L, 250_000_000L, 6_000_000_000L);
        this.best = withoutOvertaking(graph);
    }

    /** The gates of each layer. Those of one layer share no qudit. */
    public static List<List<Edge>> layers(StabilizerCode code, Search search) {
        TannerGraph graph = new TannerGraph(code);
        SyndromeSchedule schedule = new SyndromeSchedule(graph, search);
        long pairs = graph.nodes()
                .mapToLong(edges -> (long) edges.size() * (edges.size() - 1) / 2)
                .sum();
        if (pairs > 0 && pairs <= MAX_PAIRS) {
            schedule.lowerDepth();
            if (code.qudits() <= MAX_QUDITS_FOR_HOOKS && code.isFree() && code.logicalQudits() > 0)
                schedule.raiseDistance(code);
        }
        return List.copyOf(graph.edges.stream()
                .collect(Collectors.groupingBy(edge -> schedule.best[edge.index()], TreeMap::new, Collectors.toList()))
                .values());
    }

    private void lowerDepth() {
        List<List<Clash>> clashes = graph.clashes();
        ParallelEdges.partitions(graph, clashes)
                .forEach(variables -> searches.add(new LayerSearch(graph, clashes, variables, random)));
        int low = graph.degree();
        for (int depth = low; low < depth(best); depth = (low + depth(best) - 1) / 2) {
            Optional<int[]> found = find(depth, List.of());
            if (found.isPresent()) best = found.get();
            else low = depth + 1;
        }
    }

    private Optional<int[]> find(int depth, List<Set<Hook>> forbidden) {
        for (LayerSearch search : searches) {
            WorkLeft work = new WorkLeft(steps + search.stepsForSize());
            Optional<int[]> found = search.find(depth, forbidden, work);
            taken += work.taken();
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    /** First tries to lose nothing, and else to lose less than the best schedule so far. */
    private void raiseDistance(StabilizerCode code) {
        hookSearches = HookSearch.allOf(code, graph, random);
        hookSearches.forEach(search -> search.survey(new WorkLeft(steps)));
        int depth = depth(best);
        best = find(depth, losingMoreThan(0, true)).orElse(best);
        int loss = loss(best, Integer.MAX_VALUE);
        boolean avoidsSuspects = true;
        for (long limit = taken + climbingSteps; loss > 0 && taken < limit; ) {
            Optional<int[]> other = find(depth, losingMoreThan(loss - 1, avoidsSuspects));
            if (other.isEmpty() && !avoidsSuspects) break;
            avoidsSuspects &= other.isPresent();
            int itsLoss = other.isPresent() ? loss(other.get(), loss) : loss;
            if (itsLoss < loss) {
                best = other.orElseThrow();
                loss = itsLoss;
            }
        }
    }

    private List<Set<Hook>> losingMoreThan(int loss, boolean withSuspects) {
        return hookSearches.stream()
                .flatMap(search -> search.losingMoreThan(loss, withSuspects))
                .toList();
    }

    private int loss(int[] layers, int enough) {
        int loss = 0;
        for (HookSearch search : hookSearches) {
            WorkLeft work = new WorkLeft(steps);
            if (loss < enough) loss = Math.max(loss, search.loss(layers, enough, work));
            taken += work.taken();
        }
        return loss;
    }

    /** Puts each gate in the first free layer after those that it does not commute with, Z checks first. */
    private static int[] withoutOvertaking(TannerGraph graph) {
        int[] layers = new int[graph.edges.size()];
        Arrays.fill(layers, -1);
        BitSet[] busy = Stream.generate(BitSet::new).limit(graph.ofQudit.size()).toArray(BitSet[]::new);
        Comparator<List<Edge>> byKind = Comparator.comparing(
                edges -> edges.stream().anyMatch(edge -> edge.letter().x() != 0));
        for (List<Edge> edges : graph.ofGenerator.stream().sorted(byKind).toList()) {
            Cancellation.check();
            BitSet ancilla = new BitSet();
            for (Edge edge : edges) {
                int layer = 0;
                for (Edge other : graph.ofQudit.get(edge.qudit())) {
                    if (layers[other.index()] >= layer && graph.omega(edge, other) != 0) {
                        layer = layers[other.index()] + 1;
                    }
                }
                while (ancilla.get(layer) || busy[edge.qudit()].get(layer)) {
                    layer++;
                }
                ancilla.set(layer);
                busy[edge.qudit()].set(layer);
                layers[edge.index()] = layer;
            }
        }
        return layers;
    }

    private static int depth(int[] layers) {
        return Arrays.stream(layers).max().orElse(-1) + 1;
    }
}
