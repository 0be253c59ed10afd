package dev.lpc.process.noise;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Adds a model's noise to one list of steps. The noise of a layer is held back, so that alike steps stay together. */
final class NoisyLayers {
    private final NoiseModel model;
    private final Dimension dimension;

    /** The axes of each qudit, which all its noise shares. */
    private final List<QuditAxes> axes;

    /** The qudits that the process works on. A Stim file often skips numbers. */
    private final BitSet used;

    private final List<PlacedStep> result = new ArrayList<>();
    private final List<PlacedStep> held = new ArrayList<>();
    private final BitSet hasHeldNoise = new BitSet();
    private final BitSet busy = new BitSet();
    private final BitSet collapsed = new BitSet();

    /** The layer's first operation, which is the place of its idle noise. */
    private PlacedStep first = new PlacedStep(Step.Tick.ALL);

    private NoisyLayers(NoiseModel model, Dimension dimension, List<QuditAxes> axes, BitSet used) {
        this.model = model;
        this.dimension = dimension;
        this.axes = axes;
        this.used = used;
    }

    static QuantumProcess of(QuantumProcess process, NoiseModel model) {
        BitSet used = new BitSet();
        Steps.written(process.steps())
                .filter(placed -> isOperation(placed.step()))
                .forEach(placed -> placed.step().qudits().forEach(used::set));
        List<QuditAxes> axes = IntStream.range(0, used.length())
                .mapToObj(qudit -> QuditAxes.of(process.dimension(), qudit))
                .toList();
        return process.with(new NoisyLayers(model, process.dimension(), axes, used).withNoise(process.steps()));
    }

    /** Feedback is none, since a device only tracks it. */
    private static boolean isOperation(Step step) {
        return step instanceof UnitaryStep || step instanceof Step.Reset || step instanceof Step.Measure;
    }

    private List<PlacedStep> withNoise(List<PlacedStep> steps) {
        for (PlacedStep placed : steps) {
            Step step = placed.step();
            if (step instanceof Step.Repeat repeat) {
                endLayer();
                List<PlacedStep> body = new NoisyLayers(model, dimension, axes, used).withNoise(repeat.body());
                result.add(placed.with(new Step.Repeat(repeat.count(), body)));
            } else if (isOperation(step) && placed.tag().equals(NoiseModel.SPARED)) {
                release();
                result.add(placed);
            } else if (step instanceof UnitaryStep.Gates run) {
                for (Operation gate : run.gates()) operation(placed.with(new UnitaryStep.Gates(List.of(gate))));
            } else if (isOperation(step)) {
                operation(placed);
            } else {
                if (step.equals(Step.Tick.ALL)) endLayer();
                else if (step.isClaim()) release();
                result.add(placed);
            }
        }
        endLayer();
        return result;
    }

    private void operation(PlacedStep placed) {
        Step step = placed.step();
        int[] qudits = step.qudits().toArray();
        if (busy.isEmpty()) first = placed;
        for (int qudit : qudits) {
            if (hasHeldNoise.get(qudit)) release();
        }
        for (int qudit : qudits) {
            busy.set(qudit);
            hasHeldNoise.set(qudit);
            if (!(step instanceof UnitaryStep)) collapsed.set(qudit);
        }
        result.add(step instanceof Step.Measure measure && qudits.length > 0 ? placed.with(misread(measure)) : placed);
        if (step instanceof Step.Reset reset) shift(reset.target(), placed);
        else if (step instanceof Step.Measure measure && measure.resets())
            shift(measure.reset().target(), placed);
        else if (step instanceof Step.Measure) depolarize(model.measured(), qudits, placed);
        else depolarize(qudits.length == 1 ? model.oneQudit() : model.twoQudit(), qudits, placed);
    }

    /** Two uniformly random shifts cancel with the probability 1 / (d - 1). */
    private Step misread(Step.Measure measure) {
        double both = measure.misread() * model.misread();
        double either = measure.misread() + model.misread() - both - both / (dimension.value() - 1);
        return new Step.Measure(measure.pauli(), Math.max(0, Math.min(1, either)), measure.resets(), measure.key());
    }

    /** Moves a reset to a uniformly random other level. Z fixes each level, so depolarizing does that in one step. */
    private void shift(QuditAxes target, PlacedStep cause) {
        double p = model.reset();
        int d = dimension.value();
        if (p == 0) return;
        if (d == 2) {
            hold(new NoiseStep.Fault(p, target.x(), NoiseStep.Chain.NONE), cause);
        } else if (p + p / d <= 1) {
            hold(new NoiseStep.Depolarize(p + p / d, List.of(target)), cause);
        } else {
            List<NoiseStep.ChannelCase> shifts = IntStream.range(1, d)
                    .mapToObj(power -> new NoiseStep.ChannelCase(
                            p / (d - 1), Pauli.basis(dimension, 1, 0).pow(power)))
                    .toList();
            hold(new NoiseStep.Channel(shifts, List.of(target), false), cause);
        }
    }

    /** A pair together, and more qudits one by one. */
    private void depolarize(double p, int[] qudits, PlacedStep cause) {
        if (p == 0) return;
        if (qudits.length == 2) {
            hold(new NoiseStep.Depolarize(p, List.of(axes.get(qudits[0]), axes.get(qudits[1]))), cause);
        } else {
            for (int qudit : qudits) depolarizeOne(p, qudit, cause);
        }
    }

    private void depolarizeOne(double p, int qudit, PlacedStep cause) {
        if (p > 0) hold(new NoiseStep.Depolarize(p, List.of(axes.get(qudit))), cause);
    }

    private void hold(NoiseStep noise, PlacedStep cause) {
        held.add(new PlacedStep(noise, "", cause.place()));
    }

    private void release() {
        result.addAll(held);
        held.clear();
        hasHeldNoise.clear();
    }

    private void endLayer() {
        Cancellation.check();
        if (!busy.isEmpty()) {
            used.stream().filter(qudit -> !busy.get(qudit)).forEach(qudit -> depolarizeOne(model.idle(), qudit, first));
        }
        if (!collapsed.isEmpty()) {
            used.stream()
                    .filter(qudit -> !collapsed.get(qudit))
                    .forEach(qudit -> depolarizeOne(model.waiting(), qudit, first));
        }
        release();
        busy.clear();
        collapsed.clear();
    }
}
