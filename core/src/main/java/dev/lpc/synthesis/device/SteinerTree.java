package dev.lpc.synthesis.device;

import dev.lpc.synthesis.symplectic.Letter;

/**
 * A tree from a root to every node that a Pauli touches, through few others. It grows breadth first, and out of an
 * untouched node only when nothing else is left. Branches that lead to no letter are not cut off: they cost nothing.
 */
final class SteinerTree {
    private final int[] order;
    private final int[] parents;

    /** A node's place in the order, from 1. */
    private final int[] ranks;

    private int size;

    SteinerTree(Graph graph, int root, Letter[] pauli) {
        order = new int[graph.size()];
        parents = new int[graph.size()];
        ranks = new int[graph.size()];
        boolean[] seen = new boolean[graph.size()];
        int[] holes = new int[graph.size()];
        int holesUsed = 0;
        int holesSeen = 0;
        seen[root] = true;
        add(root);
        for (int head = 0; head < size; head++) {
            for (int other : graph.neighbours(order[head])) {
                if (!seen[other]) {
                    seen[other] = true;
                    parents[other] = order[head];
                    if (pauli[other].isIdentity()) {
                        holes[holesSeen++] = other;
                    } else {
                        add(other);
                    }
                }
            }
            if (head + 1 == size && holesUsed < holesSeen) {
                add(holes[holesUsed++]);
            }
        }
    }

    private void add(int node) {
        order[size++] = node;
        ranks[node] = size;
    }

    int size() {
        return size;
    }

    /** The nodes in an order in which the root is first and each parent comes before its children. */
    int node(int rank) {
        return order[rank];
    }

    int parent(int node) {
        return parents[node];
    }

    boolean isBefore(int a, int b) {
        return ranks[a] < ranks[b];
    }
}
