package dev.lpc.codes.syndrome;

import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.search.Search;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Orders the gates of a syndrome circuit: a schedule that always works, then a bisection for a shallower one. */
public final class SyndromeSchedule {
    private SyndromeSchedule() {}

    public static List<List<Edge>> layers(StabilizerCode code, Search search) {
        TannerGraph graph = new TannerGraph(code);
        SplittableRandom random = new SplittableRandom(search.seed());
        int[] best = withoutOvertaking(graph);
        int low = graph.degree();
        for (int depth = low; low < depth(best); depth = (low + depth(best) - 1) / 2) {
            Optional<int[]> found = new Interleaving(graph, depth, random).search();
            if (found.isPresent()) {
                best = found.get();
            } else {
                low = depth + 1;
            }
        }
        int[] layers = best;
        return List.copyOf(graph.edges.stream()
                .collect(Collectors.groupingBy(edge -> layers[edge.index()], TreeMap::new, Collectors.toList()))
                .values());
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
