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
import java.util.stream.IntStream;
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

    private final int attempts;

    /** With parallel edges together if that can be, and then with each on its own. */
    private final List<LayerSearch> searches = new ArrayList<>();

    private List<HookSearch> hookSearches = List.of();
    private int[] best;

    private SyndromeSchedule(TannerGraph graph, Search search) {
        this.graph = graph;
        this.random = new SplittableRandom(search.seed());
        this.steps = search.byEffort(10_000_000L, 40_000_000L, 400_000_000L);
        this.attempts = search.byEffort(4, 60, 600);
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
        Stream.concat(
                        ParallelEdges.classes(graph, clashes).stream(),
                        Stream.of(IntStream.range(0, best.length).toArray()))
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
            Optional<int[]> found = search.find(depth, forbidden, new WorkLeft(steps + 2_000L * best.length));
            if (found.isPresent()) return found;
        }
        return Optional.empty();
    }

    private void raiseDistance(StabilizerCode code) {
        hookSearches = HookSearch.allOf(code, graph, random);
        hookSearches.forEach(search -> search.survey(new WorkLeft(steps)));
        int depth = depth(best);
        best = find(depth, losingMoreThan(0)).orElse(best);
        int loss = loss(best, Integer.MAX_VALUE);
        for (int attempt = 0; attempt < attempts && loss > 0; attempt++) {
            Optional<int[]> other = find(depth, losingMoreThan(loss - 1));
            if (other.isEmpty()) break;
            int itsLoss = loss(other.get(), loss);
            if (itsLoss < loss) {
                best = other.get();
                loss = itsLoss;
            }
        }
    }

    private List<Set<Hook>> losingMoreThan(int loss) {
        return hookSearches.stream()
                .flatMap(search -> search.losingMoreThan(loss))
                .toList();
    }

    private int loss(int[] layers, int enough) {
        int loss = 0;
        for (HookSearch search : hookSearches) {
            if (loss < enough) loss = Math.max(loss, search.loss(layers, enough, new WorkLeft(steps)));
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
