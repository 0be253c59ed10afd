package dev.lpc.process.errors;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.faults.Shifts;
import java.util.Arrays;
import java.util.List;

/** All sums of some flips at d = 2, each once. The sum of the elements i and j is the element i ^ j. */
final class FlipSpan {
    private Shifts[] elements = new Shifts[16];
    private int order = 1;

    /** The span, or a part of it with more than {@code maxOrder} elements. */
    FlipSpan(Shifts[] generators, int maxOrder) {
        elements[0] = Shifts.NONE;
        for (Shifts generator : generators) {
            if (order > maxOrder || indexOf(generator) >= 0) continue;
            if (order == elements.length) elements = Arrays.copyOf(elements, 2 * order);
            for (int i = 0; i < order; i++) elements[order + i] = elements[i].plus(generator, 1, Dimension.QUBIT);
            order *= 2;
        }
    }

    int order() {
        return order;
    }

    Shifts element(int index) {
        return elements[index];
    }

    /** The index of an element, or -1. */
    int indexOf(Shifts flips) {
        for (int i = 0; i < order; i++) {
            if (elements[i].size() == flips.size() && elements[i].equals(flips)) return i;
        }
        return -1;
    }

    /** For each element, how many detectors it flips. */
    int[] weights(long detectors) {
        int[] weights = new int[order];
        for (int i = 1; i < order; i++) weights[i] = Decomposition.weight(elements[i], detectors);
        return weights;
    }

    /**
     * An element as a sum of others on disjoint detectors: all those that flip one, and then some that flip two. It stays
     * whole if that leaves a rest.
     */
    List<Shifts> split(int index, int[] weights) {
        if (weights[index] < 2) return List.of(elements[index]);
        Shifts[] parts = new Shifts[weights[index]];
        int count = 0;
        int rest = index;
        for (int size = 1; size <= 2; size++) {
            for (int part = 1; part < order && weights[rest] > size; part++) {
                if (weights[part] != size || weights[rest ^ part] != weights[rest] - size) continue;
                parts[count++] = elements[part];
                rest ^= part;
            }
        }
        if (count == 0 || weights[rest] > 2) return List.of(elements[index]);
        parts[count++] = elements[rest];
        return Decomposition.inOrder(parts, count);
    }
}
