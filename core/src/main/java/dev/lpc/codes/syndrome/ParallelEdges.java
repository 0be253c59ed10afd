package dev.lpc.codes.syndrome;

import dev.lpc.DisjointSets;
import dev.lpc.codes.syndrome.TannerGraph.Clash;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds classes of edges that would be translates of each other in a lattice. No class has two edges at one node. */
final class ParallelEdges {
    private static final long HEXAGON_STEPS = 1_000_000;

    private final TannerGraph graph;
    private final WorkLeft work = new WorkLeft(HEXAGON_STEPS);

    private ParallelEdges(TannerGraph graph) {
        this.graph = graph;
    }

    /** Ways to give each edge a class, counted from 0. They go from the fewest classes to one for each edge. */
    static List<int[]> partitions(TannerGraph graph, List<List<Clash>> clashes) {
        ParallelEdges search = new ParallelEdges(graph);
        List<int[]> partitions = new ArrayList<>();
        partitions.add(IntStream.range(0, graph.edges.size()).toArray());
        int[] bySquares = search.bySquares(clashes);
        if (search.areApart(bySquares) && !Arrays.equals(bySquares, partitions.get(0))) {
            partitions.add(0, bySquares);
            int[] byHexagons = search.joinedByHexagons(bySquares);
            if (!Arrays.equals(byHexagons, bySquares)) partitions.add(0, byHexagons);
        }
        return partitions;
    }

    /** Two generators that clash on just two qudits make a square. Edges opposite the same edge are parallel. */
    private int[] bySquares(List<List<Clash>> clashes) {
        DisjointSets parallel = new DisjointSets(graph.edges.size());
        int[] opposite = new int[graph.edges.size()];
        Arrays.fill(opposite, -1);
        for (List<Clash> square : clashes) {
            if (square.size() != 2) continue;
            for (int corner = 0; corner < 2; corner++) {
                int first = square.get(corner).first().index();
                int second = square.get(1 - corner).second().index();
                if (opposite[first] >= 0) parallel.join(opposite[first], second);
                if (opposite[second] >= 0) parallel.join(opposite[second], first);
                opposite[first] = second;
                opposite[second] = first;
            }
        }
        List<int[]> groups = parallel.groups();
        int[] classes = new int[opposite.length];
        for (int i = 0; i < groups.size(); i++) {
            for (int edge : groups.get(i)) classes[edge] = i;
        }
        return classes;
    }

    /**
     * Three translations that commute make a hexagon, whose opposite edges are parallel. Other hexagons arise by chance,
     * so classes are joined in order of how many hexagons speak for it.
     */
    private int[] joinedByHexagons(int[] classes) {
        Map<List<Integer>, Integer> votes = new LinkedHashMap<>();
        for (int i = 0; i < classes.length && work.remains(); i++) {
            Cancellation.check();
            Edge first = graph.edges.get(i);
            for (Edge second : onward(first)) {
                for (Edge third : onward(second)) {
                    if (third.generator() == first.generator()) continue;
                    boolean closes = across(third).stream()
                            .anyMatch(last -> last.generator() == first.generator() && last.qudit() != first.qudit());
                    if (closes) {
                        votes.merge(
                                List.of(
                                        classes[i],
                                        classes[enteredBy(second, third).index()]),
                                1,
                                Integer::sum);
                    }
                }
            }
        }
        int[] joined = classes;
        Map<Integer, Integer> edgeOfClass = new HashMap<>();
        for (int i = 0; i < classes.length; i++) edgeOfClass.put(classes[i], i);
        WorkLeft joining = new WorkLeft(HEXAGON_STEPS);
        for (Map.Entry<List<Integer>, Integer> vote : votes.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Integer>comparingByValue().reversed())
                .toList()) {
            int one = joined[edgeOfClass.getOrDefault(vote.getKey().get(0), 0)];
            int other = joined[edgeOfClass.getOrDefault(vote.getKey().get(1), 0)];
            if (one == other || !joining.remains()) continue;
            int kept = Math.min(one, other);
            int dropped = Math.max(one, other);
            int[] tried = Arrays.stream(joined)
                    .map(own -> own == dropped ? kept : own > dropped ? own - 1 : own)
                    .toArray();
            joining.spend(tried.length);
            if (areApart(tried)) joined = tried;
        }
        return joined;
    }

    /** The other edges at an edge's qudit whose letters commute with its own. */
    private List<Edge> across(Edge edge) {
        List<Edge> here = graph.ofQudit.get(edge.qudit());
        work.spend(here.size());
        return here.stream()
                .filter(other -> other.index() != edge.index() && graph.omega(edge, other) == 0)
                .toList();
    }

    /** The edges by which a path goes on from the generators across an edge. */
    private List<Edge> onward(Edge edge) {
        if (!work.remains()) return List.of();
        return across(edge).stream()
                .flatMap(entry -> graph.ofGenerator.get(entry.generator()).stream())
                .filter(exit -> exit.qudit() != edge.qudit())
                .toList();
    }

    /** The edge of the later one's generator on the earlier one's qudit. */
    private Edge enteredBy(Edge earlier, Edge later) {
        return graph.ofQudit.get(earlier.qudit()).stream()
                .filter(edge -> edge.generator() == later.generator())
                .findFirst()
                .orElseThrow();
    }

    private boolean areApart(int[] classes) {
        return graph.nodes()
                .allMatch(edges -> edges.size()
                        == edges.stream()
                                .map(edge -> classes[edge.index()])
                                .distinct()
                                .count());
    }
}
