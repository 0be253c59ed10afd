package dev.lpc.process;

import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import java.util.List;
import java.util.stream.IntStream;

/** A step that applies a random Pauli. */
public sealed interface NoiseStep extends Step {
    @Override
    default <X extends Exception> void accept(Visitor<X> visitor) throws X {
        visitor.noise(this);
    }

    @Override
    default String description() {
        return "noise";
    }

    static void requireProbability(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException(probability + " is not a probability");
        }
    }

    /** How a {@link Fault} depends on those before it. */
    enum Chain {
        /** It is independent, and leaves the latest chain as it is. */
        NONE,
        /** It is independent, and starts a chain. */
        FIRST,
        /** It can occur only if no fault of the latest chain has, and joins that chain. Other steps may lie between. */
        OTHERWISE
    }

    /** Applies one Pauli with a probability. */
    record Fault(double probability, SparsePauli pauli, Chain chain) implements NoiseStep {
        public Fault {
            requireProbability(probability);
        }

        @Override
        public Step on(int[] places) {
            return new Fault(probability, pauli.on(places), chain);
        }

        @Override
        public IntStream qudits() {
            return pauli.support();
        }
    }

    /** With a probability, applies one uniformly random Pauli other than the identity to the targets together. */
    record Depolarize(double probability, List<QuditAxes> targets) implements NoiseStep {
        public Depolarize {
            requireProbability(probability);
            targets = List.copyOf(targets);
        }

        @Override
        public Step on(int[] places) {
            return new Depolarize(probability, QuditAxes.on(targets, places));
        }

        @Override
        public IntStream qudits() {
            return targets.stream().flatMapToInt(QuditAxes::qudits);
        }
    }

    /** A case of a {@link Channel}. The Pauli has one qudit for each target, and may be the identity. */
    record ChannelCase(double probability, Pauli pauli) {
        public ChannelCase {
            requireProbability(probability);
        }
    }

    /**
     * At most one of some cases occurs.
     *
     * @param isHeralded whether the step records an outcome: 1 if a case occurred, else 0
     */
    record Channel(List<ChannelCase> cases, List<QuditAxes> targets, boolean isHeralded) implements NoiseStep {
        public Channel {
            cases = List.copyOf(cases);
            targets = List.copyOf(targets);
        }

        @Override
        public Step on(int[] places) {
            return new Channel(cases, QuditAxes.on(targets, places), isHeralded);
        }

        @Override
        public IntStream qudits() {
            return targets.stream().flatMapToInt(QuditAxes::qudits);
        }

        @Override
        public long outcomes() {
            return isHeralded ? 1 : 0;
        }
    }
}
