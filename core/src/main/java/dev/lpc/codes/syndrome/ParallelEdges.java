package dev.lpc.codes.syndrome;

import dev.lpc.DisjointSets;
import dev.lpc.codes.syndrome.TannerGraph.Clash;
import dev.lpc.codes.syndrome.TannerGraph.Edge;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Two generators that clash on just two qudits make a square in the Tanner graph. Edges that lie opposite the same edge
 * in such squares are parallel, and in a lattice one is a translate of the other.
 */
final class ParallelEdges {
    private ParallelEdges() {}

    /** The class of each edge, counted from 0. It is empty if that joins two edges at a node, or joins none. */
    static Optional<int[]> classes(TannerGraph graph, List<List<Clash>> clashes) {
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
        boolean isUsable = groups.size() < classes.length && graph.nodes().allMatch(edges -> areApart(edges, classes));
        return isUsable ? Optional.of(classes) : Optional.empty();
    }

    private static boolean areApart(List<Edge> edges, int[] classes) {
        Set<Integer> seen = new HashSet<>();
        return edges.stream().allMatch(edge -> seen.add(classes[edge.index()]));
    }
}
