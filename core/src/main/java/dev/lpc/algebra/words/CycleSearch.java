package dev.lpc.algebra.words;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a shortest logical cycle in a graph, which is one along which the tests do not add up to zero. Such a cycle is
 * one edge and two paths in the breadth-first tree from any of its nodes.
 */
public final class CycleSearch {
    /** @param tests a packed row that going along the edge adds, and going against it subtracts */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Edge(int from, int to, long[] tests) {}

    private final Kernel kernel;
    private final List<Edge> edges;
    /** The ways out of each node: e along edge e, and ~e against it. */
    private final List<List<Integer>> waysOut = new ArrayList<>();

    private final long[][] pathTests;
    private final int[] depth;
    private final int[] wayIn;
    private int[] shortest = new int[0];
    private int bound;
    private long work;

    /** Looks only for cycles with fewer edges than {@code bound}. All tests have the same length. */
    public CycleSearch(Kernel kernel, int nodes, List<Edge> edges, int bound) {
        this.kernel = kernel;
        this.edges = edges;
        this.bound = bound;
        this.pathTests = new long[nodes][edges.isEmpty() ? 0 : edges.get(0).tests.length];
        this.depth = new int[nodes];
        this.wayIn = new int[nodes];
        for (int node = 0; node < nodes; node++) waysOut.add(new ArrayList<>());
        for (int edge = 0; edge < edges.size(); edge++) {
            waysOut.get(edges.get(edge).from).add(edge);
            waysOut.get(edges.get(edge).to).add(~edge);
        }
    }

    /** The shortest cycle so far, or an empty one. It has e if it goes along edge e, and ~e if against it. */
    public int[] shortest() {
        return shortest.clone();
    }

    /** The steps taken so far. */
    public long work() {
        return work;
    }

    /** Takes every cycle through a node into account. */
    public void searchFrom(int root) {
        Cancellation.check();
        work += depth.length / 8;
        Arrays.fill(depth, -1);
        Arrays.fill(pathTests[root], 0);
        depth[root] = 0;
        int[] queue = new int[depth.length];
        int size = 0;
        queue[size++] = root;
        long[] tests = new long[pathTests[root].length];
        for (int head = 0; head < size && 2 * depth[queue[head]] + 1 < bound; head++) {
            int node = queue[head];
            for (int way : waysOut.get(node)) {
                work += 3 + tests.length;
                int next = end(way);
                System.arraycopy(pathTests[node], 0, tests, 0, tests.length);
                kernel.addMultiple(tests, edges.get(Math.max(way, ~way)).tests, way < 0 ? kernel.negate(1) : 1);
                if (depth[next] < 0) {
                    depth[next] = depth[node] + 1;
                    wayIn[next] = way;
                    System.arraycopy(tests, 0, pathTests[next], 0, tests.length);
                    queue[size++] = next;
                } else if (depth[node] + depth[next] + 1 < bound && !Arrays.equals(tests, pathTests[next])) {
                    shortest = closedBy(way);
                    bound = shortest.length;
                }
            }
        }
    }

    private int end(int way) {
        return way < 0 ? edges.get(~way).from : edges.get(way).to;
    }

    private int[] closedBy(int way) {
        IntStream.Builder cycle = IntStream.builder().add(way);
        int before = end(~way);
        int after = end(way);
        while (before != after) {
            if (depth[before] >= depth[after]) {
                cycle.add(wayIn[before]);
                before = end(~wayIn[before]);
            } else {
                cycle.add(~wayIn[after]);
                after = end(~wayIn[after]);
            }
        }
        return cycle.build().toArray();
    }
}
