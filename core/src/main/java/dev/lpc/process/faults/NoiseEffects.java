package dev.lpc.process.faults;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Turns the noise that a {@link BackwardSweep} meets into independent sources of shifts, which are of three kinds. */
public final class NoiseEffects {
    /** Some shifts, the probability that they occur, and the step that causes them. */
    public record Effect(PlacedStep placed, double probability, Shifts shifts) {}

    /** Hears of each source. Its probability may be 0, and its shifts may be empty. */
    public interface Receiver {
        void single(Effect effect);

        /** Depolarizing or a misread: with a probability, uniformly random multiples that are not all 0 are added. */
        void uniform(PlacedStep placed, double probability, Shifts[] generators);

        /**
         * At most one of the cases of a channel or a chain occurs.
         *
         * @param generators the shifts by X and Z on each target of a channel and then by its herald; none for a chain
         */
        void oneOf(List<Effect> cases, Shifts[] generators);
    }

    private final BackwardSweep sweep;
    private final Dimension dimension;
    private final Receiver receiver;

    /** The later faults of a chain whose start is still to come, in time order. */
    private final Deque<Effect> chain = new ArrayDeque<>();

    public NoiseEffects(BackwardSweep sweep, Dimension dimension, Receiver receiver) {
        this.sweep = sweep;
        this.dimension = dimension;
        this.receiver = receiver;
    }

    /** For {@link BackwardSweep.Listener#misread}. */
    public void misread(PlacedStep placed, double probability, Shifts shifts) {
        receiver.uniform(placed, probability, new Shifts[] {shifts});
    }

    /** For {@link BackwardSweep.Listener#noise}. */
    public void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {
        if (noise instanceof NoiseStep.Depolarize step) {
            if (!step.targets().isEmpty()) receiver.uniform(placed, step.probability(), byAxes(step.targets(), 0));
        } else if (noise instanceof NoiseStep.Fault fault) {
            Effect effect = new Effect(placed, fault.probability(), sweep.by(fault.pauli()));
            if (fault.chain() == NoiseStep.Chain.NONE) receiver.single(effect);
            else chain.addFirst(effect);
            if (fault.chain() == NoiseStep.Chain.FIRST) endChain();
        } else {
            channel(placed, (NoiseStep.Channel) noise, herald);
        }
    }

    /** Whether the sweep has passed some faults of a chain, and not yet its start. */
    public boolean isInChain() {
        return !chain.isEmpty();
    }

    /** Must follow the sweep, since a process may have a chain with no start. */
    public void endChain() {
        List<Effect> cases = new ArrayList<>();
        double noneYet = 1;
        for (Effect link : chain) {
            cases.add(new Effect(link.placed, noneYet * link.probability, link.shifts));
            noneYet *= 1 - link.probability;
        }
        chain.clear();
        if (!cases.isEmpty()) receiver.oneOf(cases, new Shifts[0]);
    }

    private void channel(PlacedStep placed, NoiseStep.Channel channel, Shifts herald) {
        int targets = channel.targets().size();
        Shifts[] generators = byAxes(channel.targets(), 1);
        generators[2 * targets] = herald;
        List<Effect> cases = new ArrayList<>();
        for (NoiseStep.ChannelCase each : channel.cases()) {
            Shifts shifts = herald;
            for (int i = 0; i < targets; i++) {
                shifts = shifts.plus(generators[2 * i], each.pauli().x(i), dimension)
                        .plus(generators[2 * i + 1], each.pauli().z(i), dimension);
            }
            cases.add(new Effect(placed, each.probability(), shifts));
        }
        if (!cases.isEmpty()) receiver.oneOf(cases, generators);
    }

    private Shifts[] byAxes(List<QuditAxes> targets, int spare) {
        Shifts[] axes = new Shifts[2 * targets.size() + spare];
        for (int i = 0; i < targets.size(); i++) {
            axes[2 * i] = sweep.by(targets.get(i).x());
            axes[2 * i + 1] = sweep.by(targets.get(i).z());
        }
        return axes;
    }
}
