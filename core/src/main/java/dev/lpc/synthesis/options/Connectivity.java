package dev.lpc.synthesis.options;

import dev.lpc.Internal;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The pairs of a device's nodes that a two-qudit gate may act on, in either direction. Qudit i is node i. Immutable. */
public final class Connectivity {
    private final IntUnaryOperator nodes;
    private final BiFunction<Integer, Integer, IntStream> neighbours;

    private Connectivity(IntUnaryOperator nodes, BiFunction<Integer, Integer, IntStream> neighbours) {
        this.nodes = nodes;
        this.neighbours = neighbours;
    }

    /** A line as long as the circuit is wide. */
    public static Connectivity line() {
        return new Connectivity(qudits -> qudits, (node, qudits) -> IntStream.of(node - 1, node + 1));
    }

    /** A line whose last qudit is also linked to its first. */
    public static Connectivity ring() {
        return new Connectivity(
                qudits -> qudits,
                (node, qudits) -> IntStream.of(node == 0 ? qudits - 1 : node - 1, node + 1 == qudits ? 0 : node + 1));
    }

    /**
     * A grid whose nodes are numbered row by row.
     *
     * @throws IllegalArgumentException if a side is not positive, or the number of nodes does not fit an {@code int}
     */
    public static Connectivity grid(int rows, int columns) {
        if (rows < 1 || columns < 1 || (long) rows * columns > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("a grid cannot have " + rows + " rows and " + columns + " columns");
        }
        return new Connectivity(qudits -> rows * columns, (node, qudits) -> {
            int left = node % columns == 0 ? -1 : node - 1;
            int right = node % columns == columns - 1 ? -1 : node + 1;
            return IntStream.of(node - columns, left, right, node / columns == rows - 1 ? -1 : node + columns);
        });
    }

    /**
     * A device with these edges, each an array of two nodes. Its nodes are 0 up to the largest one named.
     *
     * @throws IllegalArgumentException if an edge is not two different nodes from 0 to 2^31 - 2
     */
    public static Connectivity edges(List<int[]> edges) {
        Map<Integer, SortedSet<Integer>> links = new TreeMap<>();
        for (int[] edge : edges) {
            if (edge.length != 2
                    || edge[0] == edge[1]
                    || IntStream.of(edge).anyMatch(node -> node < 0 || node == Integer.MAX_VALUE)) {
                throw new IllegalArgumentException(IntStream.of(edge).boxed().toList() + " is not an edge");
            }
            links.computeIfAbsent(edge[0], node -> new TreeSet<>()).add(edge[1]);
            links.computeIfAbsent(edge[1], node -> new TreeSet<>()).add(edge[0]);
        }
        int size = links.keySet().stream().mapToInt(node -> node + 1).max().orElse(0);
        return new Connectivity(
                qudits -> size,
                (node, qudits) ->
                        links.getOrDefault(node, new TreeSet<>()).stream().mapToInt(Integer::intValue));
    }

    /**
     * The number of nodes that the device offers to a circuit on this many qudits.
     *
     * @hidden
     */
    @Internal
    public int nodes(int qudits) {
        return nodes.applyAsInt(qudits);
    }

    /**
     * The nodes that share an edge with a node, in rising order, for a circuit on this many qudits.
     *
     * @hidden
     */
    @Internal
    public int[] neighbours(int node, int qudits) {
        int size = nodes(qudits);
        if (node < 0 || node >= size) {
            throw new IllegalArgumentException("a device of " + size + " nodes has no node " + node);
        }
        return neighbours
                .apply(node, qudits)
                .filter(other -> other >= 0 && other < size && other != node)
                .sorted()
                .distinct()
                .toArray();
    }
}
