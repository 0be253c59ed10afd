package dev.lpc.codes.syndrome;

import dev.lpc.synthesis.symplectic.Plane;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A condition on the layers of some variables, each of which stands for one or more edges. */
abstract sealed class LayerRule {
    /** Each one once. */
    final int[] variables;

    /** The numbers that a test of the rule reads, which is a measure of its time. */
    final int size;

    private final int[][] lists;

    private LayerRule(int[]... lists) {
        this.lists = lists;
        this.variables =
                Stream.of(lists).flatMapToInt(Arrays::stream).distinct().toArray();
        this.size = Stream.of(lists).mapToInt(list -> list.length).sum();
    }

    abstract boolean isBroken(int[] layers);

    /** Adds a weight to the cost of each layer in which a variable would break the rule, and gives the work done. */
    int addCosts(int variable, int[] layers, int weight, int[] costs) {
        int own = layers[variable];
        for (int layer = 0; layer < costs.length; layer++) {
            layers[variable] = layer;
            if (isBroken(layers)) costs[layer] += weight;
        }
        layers[variable] = own;
        return size * costs.length;
    }

    /** Parallel edges give the same rule many times. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LayerRule that && getClass() == that.getClass() && Arrays.deepEquals(lists, that.lists);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(lists);
    }

    /** Two gates on one qudit or ancilla need different layers. */
    static final class Apart extends LayerRule {
        Apart(int first, int second) {
            super(new int[] {first, second});
        }

        @Override
        boolean isBroken(int[] layers) {
            return layers[variables[0]] == layers[variables[1]];
        }

        @Override
        int addCosts(int variable, int[] layers, int weight, int[] costs) {
            costs[layers[variables[0] + variables[1] - variable]] += weight;
            return size;
        }
    }

    /** Where one generator comes before another, ω must sum to zero, or their ancillas end up entangled. */
    static final class Untwisted extends LayerRule {
        private final int[] firsts;
        private final int[] seconds;
        private final int[] omegas;
        private final Plane plane;

        @Override
        public boolean equals(@Nullable Object other) {
            return super.equals(other) && other instanceof Untwisted that && Arrays.equals(omegas, that.omegas);
        }

        @Override
        public int hashCode() {
            return super.hashCode() + Arrays.hashCode(omegas);
        }

        Untwisted(int[] firsts, int[] seconds, int[] omegas, Plane plane) {
            super(firsts, seconds);
            this.firsts = firsts;
            this.seconds = seconds;
            this.omegas = omegas;
            this.plane = plane;
        }

        @Override
        boolean isBroken(int[] layers) {
            long twist = 0;
            for (int i = 0; i < firsts.length; i++) {
                if (layers[firsts[i]] < layers[seconds[i]]) twist += omegas[i];
            }
            return plane.reduce(twist) != 0;
        }
    }

    /** Some hooks must not all occur. */
    static final class NotAllHooks extends LayerRule {
        /** The two parts of each hook, one after the other. */
        private final int[][] parts;

        NotAllHooks(int[][] parts) {
            super(parts);
            this.parts = parts;
        }

        @Override
        boolean isBroken(int[] layers) {
            for (int i = 0; i < parts.length; i += 2) {
                if (!precedes(parts[i], parts[i + 1], layers) && !precedes(parts[i + 1], parts[i], layers))
                    return false;
            }
            return true;
        }

        private static boolean precedes(int[] early, int[] late, int[] layers) {
            int last = 0;
            for (int variable : early) last = Math.max(last, layers[variable]);
            for (int variable : late) {
                if (layers[variable] <= last) return false;
            }
            return true;
        }
    }
}
