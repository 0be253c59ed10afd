package dev.lpc.process.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Packed;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.words.CycleSearch;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The faults of a sector that are edges between its detectors and one boundary. Each detector gets a unit as its scale, so
 * that an edge adds to one end what it takes from the other. An undetected set of edges then holds a logical cycle.
 *
 * <p>A span joins every two nodes that its generators connect. So a shortest logical cycle has at most one edge from each
 * connected piece of a span, and its length bounds the distance although a case may shift more than two detectors.
 */
final class FaultGraph {
    private static final int MOST_GENERATORS = 16;

    /** A node in a family's own graph, and the combination that leads to it from the first node of its piece. */
    private static final class Reached {
        final int node;
        final int[] powers;
        int piece;

        Reached(int node, int generators) {
            this.node = node;
            this.powers = new int[generators];
            this.piece = node;
        }
    }

    private final FaultSector sector;
    private final Dimension dimension;
    private final Kernel kernel;
    private final int boundary;
    private final int[] scale;
    private final Set<Shifts> known = new HashSet<>();
    private final List<CycleSearch.Edge> edges = new ArrayList<>();
    private final List<FaultFamily.Member> members = new ArrayList<>();
    private boolean hasEveryFault = true;
    private int mostPieces = 1;

    FaultGraph(FaultSector sector) {
        this.sector = sector;
        this.dimension = sector.dimension;
        this.kernel = Packed.kernel(dimension);
        this.boundary = sector.detectors;
        this.scale = new int[boundary];
        if (dimension.value() == 2) Arrays.fill(scale, 1);
        else findScales();
        sector.families.forEach(this::add);
    }

    /** Offers a shortest cycle, and returns a lower bound, which is {@link Integer#MAX_VALUE} if no set exists. */
    int search(LightestFaults lightest, long steps) {
        CycleSearch search = new CycleSearch(kernel, boundary + 1, edges, Integer.MAX_VALUE);
        int[] roots = edges.stream()
                .filter(edge -> !kernel.isZero(edge.tests()))
                .mapToInt(CycleSearch.Edge::to)
                .distinct()
                .sorted()
                .toArray();
        int left = roots.length;
        while (left > 0 && search.work() < steps) search.searchFrom(roots[--left]);
        int[] cycle = search.shortest();
        lightest.offer(Arrays.stream(cycle)
                .mapToObj(way -> way < 0 ? members.get(~way).times(-1, dimension) : members.get(way))
                .toList());
        if (!hasEveryFault || left > 0) return 1;
        return cycle.length == 0 ? Integer.MAX_VALUE : (cycle.length + mostPieces - 1) / mostPieces;
    }

    private void findScales() {
        List<List<Shifts>> pairsAt = new ArrayList<>();
        for (int node = 0; node < boundary; node++) pairsAt.add(new ArrayList<>());
        for (Shifts seen : sector.generators()) {
            if (sector.detectorsIn(seen) != 2 || !hasUnits(seen)) continue;
            for (int end = 0; end < 2; end++) pairsAt.get((int) seen.sum(end)).add(seen);
        }
        Deque<Integer> queue = new ArrayDeque<>();
        for (int root = 0; root < boundary; root++) {
            if (scale[root] != 0) continue;
            scale[root] = 1;
            queue.add(root);
            while (!queue.isEmpty()) {
                int node = queue.remove();
                for (Shifts pair : pairsAt.get(node)) {
                    int far = pair.sum(0) == node ? 1 : 0;
                    int next = (int) pair.sum(far);
                    if (scale[next] != 0) continue;
                    scale[next] =
                            kernel.multiply(kernel.negate(scaled(pair, 1 - far)), kernel.invert(pair.amount(far)));
                    queue.add(next);
                }
            }
        }
    }

    private boolean hasUnits(Shifts seen) {
        for (int i = 0; i < sector.detectorsIn(seen); i++) {
            if (!dimension.isUnit(seen.amount(i))) return false;
        }
        return true;
    }

    private int scaled(Shifts seen, int end) {
        return kernel.multiply(seen.amount(end), scale[(int) seen.sum(end)]);
    }

    private boolean isEdge(Shifts seen) {
        int ends = sector.detectorsIn(seen);
        return ends <= 2 && hasUnits(seen) && (ends < 2 || scaled(seen, 0) == kernel.negate(scaled(seen, 1)));
    }

    private void add(FaultFamily family) {
        Cancellation.check();
        List<Reached> nodes = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            if (i < MOST_GENERATORS && isEdge(family.seen().get(i))) join(family, i, nodes);
            else hasEveryFault = false;
        }
        int pieces = 0;
        for (Reached from : nodes) {
            if (from.piece == from.node) pieces++;
            for (Reached to : nodes) {
                if (from.piece == to.piece && from.node < to.node) {
                    addEdge(from.node, to.node, new FaultFamily.Member(family, difference(to, from)));
                }
            }
        }
        mostPieces = Math.max(mostPieces, pieces);
    }

    private void join(FaultFamily family, int generator, List<Reached> nodes) {
        Shifts seen = family.seen().get(generator);
        int ends = sector.detectorsIn(seen);
        Reached to = reached(ends > 0 ? (int) seen.sum(0) : boundary, family, nodes);
        Reached from = reached(ends > 1 ? (int) seen.sum(1) : boundary, family, nodes);
        int[] around = difference(from, to);
        around[generator] = ends > 0 ? kernel.invert(scaled(seen, 0)) : 1;
        if (from.piece == to.piece) {
            addEdge(boundary, boundary, new FaultFamily.Member(family, around));
            return;
        }
        int absorbed = to.piece;
        for (Reached moved : nodes) {
            if (moved.piece != absorbed) continue;
            moved.piece = from.piece;
            Arrays.setAll(moved.powers, i -> dimension.reduce((long) moved.powers[i] + around[i]));
        }
    }

    private static Reached reached(int node, FaultFamily family, List<Reached> nodes) {
        for (Reached earlier : nodes) {
            if (earlier.node == node) return earlier;
        }
        Reached fresh = new Reached(node, family.size());
        nodes.add(fresh);
        return fresh;
    }

    private int[] difference(Reached a, Reached b) {
        int[] powers = new int[a.powers.length];
        Arrays.setAll(powers, i -> dimension.reduce(a.powers[i] - b.powers[i]));
        return powers;
    }

    private void addEdge(int from, int to, FaultFamily.Member member) {
        Shifts seen = member.seen(dimension);
        if (seen.isEmpty() || !known.add(seen)) return;
        long[] tests = kernel.newRow(sector.observables);
        for (int i = sector.detectorsIn(seen); i < seen.size(); i++) {
            kernel.set(tests, (int) seen.sum(i) - boundary, seen.amount(i));
        }
        edges.add(new CycleSearch.Edge(from, to, tests));
        members.add(member);
    }
}
