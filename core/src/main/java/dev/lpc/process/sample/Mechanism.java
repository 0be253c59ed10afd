package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.faults.Shifts;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A source of noise, as the shifts that it adds to a shot when it fires. */
sealed interface Mechanism {
    /** Values mod d for each shot of a batch. */
    interface Target {
        void add(int shot, Shifts shifts, int factor);

        /** Whether noise leaves a shot alone for now. */
        default boolean spares(int shot) {
            return false;
        }
    }

    double probability();

    /** About how many values it changes when it fires. */
    double terms();

    /** Adds what it does, given that it fires. */
    void fire(Target target, int shot, ShotRandom random);

    /** Adds multiples of some shifts, with uniformly random factors that are not all 0. */
    @SuppressWarnings("ArrayRecordComponent") // These are read for each fault, and never compared.
    record Uniform(double probability, int d, Shifts[] generators) implements Mechanism {
        @Override
        public double terms() {
            int terms = 0;
            for (Shifts generator : generators) terms += generator.size();
            return terms;
        }

        @Override
        public void fire(Target target, int shot, ShotRandom random) {
            if (d == 2 && generators.length < 31) {
                int bits = 1 + random.below((1 << generators.length) - 1);
                // Adding 0 costs less than a branch that cannot be predicted.
                for (int i = 0; i < generators.length; i++) target.add(shot, generators[i], bits >>> i & 1);
                return;
            }
            for (boolean isZero = true; isZero; ) {
                for (Shifts generator : generators) {
                    int factor = random.below(d);
                    if (factor == 0) continue;
                    isZero = false;
                    target.add(shot, generator, factor);
                }
            }
        }
    }

    /** Adds one of some shifts. {@code totals[i]} is the probability of the cases up to i. */
    @SuppressWarnings("ArrayRecordComponent")
    record OneOf(double[] totals, Shifts[] cases) implements Mechanism {
        @Override
        public double probability() {
            return cases.length == 0 ? 0 : Math.min(1, totals[cases.length - 1]);
        }

        @Override
        public double terms() {
            return Arrays.stream(cases).mapToInt(Shifts::size).average().orElse(0);
        }

        @Override
        public void fire(Target target, int shot, ShotRandom random) {
            int chosen = 0;
            if (cases.length > 1) {
                double drawn = random.fraction() * totals[cases.length - 1];
                while (chosen < cases.length - 1 && totals[chosen] <= drawn) chosen++;
            }
            target.add(shot, cases[chosen], 1);
        }
    }

    /** One of some cases. If those are the multiples of the first in order, and equally likely, it is {@link Uniform}. */
    static Mechanism oneOf(double[] totals, Shifts[] cases, Dimension dimension) {
        OneOf some = new OneOf(totals, cases);
        if (cases.length != dimension.value() - 1) return some;
        for (int i = 1; i < cases.length; i++) {
            boolean isAsLikely = Math.abs(totals[i] - totals[i - 1] - totals[0]) <= 1e-12 * totals[0];
            if (!isAsLikely || !cases[i].equals(cases[i - 1].plus(cases[0], 1, dimension))) return some;
        }
        return new Uniform(some.probability(), dimension.value(), new Shifts[] {cases[0]});
    }

    static Mechanism misread(double probability, Shifts shifts, Dimension dimension) {
        return new Uniform(probability, dimension.value(), new Shifts[] {shifts});
    }

    /**
     * A noise step on its own, as if it were in no chain.
     *
     * @param shifts gives what a Pauli shifts
     * @param mark what each case of a fault or a channel shifts beside that
     */
    static Mechanism of(NoiseStep step, Function<SparsePauli, Shifts> shifts, Shifts mark, Dimension dimension) {
        if (step instanceof NoiseStep.Fault fault) {
            return oneOf(
                    new double[] {fault.probability()},
                    new Shifts[] {mark.plus(shifts.apply(fault.pauli()), 1, dimension)},
                    dimension);
        }
        if (step instanceof NoiseStep.Depolarize noise) {
            double probability = noise.targets().isEmpty() ? 0 : noise.probability();
            return new Uniform(probability, dimension.value(), ofAxes(noise.targets(), shifts));
        }
        NoiseStep.Channel channel = (NoiseStep.Channel) step;
        Shifts[] axes = ofAxes(channel.targets(), shifts);
        double[] totals = new double[channel.cases().size()];
        Shifts[] cases = new Shifts[totals.length];
        for (int i = 0; i < cases.length; i++) {
            NoiseStep.ChannelCase each = channel.cases().get(i);
            totals[i] = (i == 0 ? 0 : totals[i - 1]) + each.probability();
            cases[i] = mark;
            for (int qudit = 0; 2 * qudit < axes.length; qudit++) {
                cases[i] = cases[i].plus(axes[2 * qudit], each.pauli().x(qudit), dimension)
                        .plus(axes[2 * qudit + 1], each.pauli().z(qudit), dimension);
            }
        }
        return oneOf(totals, cases, dimension);
    }

    private static Shifts[] ofAxes(List<QuditAxes> targets, Function<SparsePauli, Shifts> shifts) {
        Shifts[] axes = new Shifts[2 * targets.size()];
        for (int i = 0; i < targets.size(); i++) {
            axes[2 * i] = shifts.apply(targets.get(i).x());
            axes[2 * i + 1] = shifts.apply(targets.get(i).z());
        }
        return axes;
    }
}
