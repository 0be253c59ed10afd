package dev.lpc.codes.syndrome;

import dev.lpc.codes.syndrome.TannerGraph.Edge;
import java.util.Comparator;
import java.util.List;

/**
 * A generator's edges in two parts. If one part runs wholly before the other, a fault on the ancilla between them leaves
 * an error on the later part. Up to the generator, that is an error on the earlier one.
 */
record Hook(List<Edge> one, List<Edge> other) {
    /** The hook after the first edges in an order. It equals that of any other order with the same two parts. */
    static Hook after(int count, List<Edge> order) {
        List<Edge> early = sorted(order.subList(0, count));
        List<Edge> late = sorted(order.subList(count, order.size()));
        return early.get(0).index() < late.get(0).index() ? new Hook(early, late) : new Hook(late, early);
    }

    private static List<Edge> sorted(List<Edge> edges) {
        return edges.stream().sorted(Comparator.comparingInt(Edge::index)).toList();
    }
}
