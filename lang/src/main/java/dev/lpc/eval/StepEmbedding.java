package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Takes steps through a Clifford into a register that may be larger, as {@code within} does. */
final class StepEmbedding {
    private final CallMachine machine;
    private final Dimension dimension;
    private final CliffordValue embedding;

    /** Where each qudit goes that has been met, or -1 if it does not go to one qudit as it is. */
    private final Map<Integer, Integer> places = new HashMap<>();

    private final int[] plainPlaces;

    StepEmbedding(CallMachine machine, CliffordValue embedding) {
        this.machine = machine;
        this.dimension = machine.dimension();
        this.embedding = embedding;
        this.plainPlaces = new int[embedding.inputs()];
    }

    List<PlacedStep> apply(List<PlacedStep> steps) {
        return Steps.replaced(
                steps, placed -> images(placed).stream().map(placed::with).toList());
    }

    private List<Step> images(PlacedStep placed) {
        Step step = placed.step();
        if (step.qudits().allMatch(this::isPlain)) return List.of(step.on(plainPlaces));
        if (step instanceof UnitaryStep unitary) {
            UnitaryStep.ByImages gate = image(Unitaries.byImages(unitary, dimension));
            return gate.targets().isEmpty() ? List.of() : List.of(gate);
        }
        if (step instanceof Step.Measure measure) {
            Step image = new Step.Measure(image(measure.pauli()), measure.misread(), false, measure.key());
            return measure.resets()
                    ? List.of(image, new Step.Reset(image(measure.reset().target())))
                    : List.of(image);
        }
        // A logical qudit has no position.
        return step instanceof Remark.Position ? List.of() : List.of(image(placed));
    }

    private boolean isPlain(int qudit) {
        plainPlaces[qudit] = places.computeIfAbsent(qudit, unused -> {
            QuditAxes axes = image(QuditAxes.of(dimension, qudit));
            return axes.isPlain() ? axes.lastQudit() : -1;
        });
        return plainPlaces[qudit] >= 0;
    }

    private Step image(PlacedStep placed) {
        Step step = placed.step();
        if (step instanceof Step.Reset reset) return new Step.Reset(image(reset.target()));
        if (step instanceof Step.Correct feedback) return new Step.Correct(image(feedback.pauli()), feedback.power());
        if (step instanceof Step.Sweep sweep) return new Step.Sweep(image(sweep.pauli()), sweep.bit());
        if (step instanceof Step.Observable value) {
            return new Step.Observable(value.index(), value.sum(), image(value.pauli()));
        }
        if (step instanceof NoiseStep.Fault fault) {
            return new NoiseStep.Fault(fault.probability(), image(fault.pauli()), fault.chain());
        }
        if (step instanceof NoiseStep.Depolarize noise) {
            return new NoiseStep.Depolarize(noise.probability(), images(noise.targets()));
        }
        if (step instanceof NoiseStep.Channel channel) {
            return new NoiseStep.Channel(channel.cases(), images(channel.targets()), channel.isHeralded());
        }
        if (step instanceof Step.Tick)
            return new Step.Tick(support(step).qudits().boxed().toList());
        throw placed.span()
                .refusal(Kind.RANGE, "`within` cannot move " + step.description(), "`noiseless` removes it.");
    }

    /** A Pauli q is f(v) times one that commutes with f's image, and the gate changes only v. */
    private UnitaryStep.ByImages image(UnitaryStep.ByImages gate) {
        QuditSubset support = support(gate);
        int width = support.size();
        int inputs = gate.targets().size();
        machine.reserveTableau(width, width);
        machine.spend((long) width * inputs);
        List<Pauli> axes = new ArrayList<>();
        for (int row = 0; row < 2 * inputs; row++) {
            Sparse image = embedding.image(2 * gate.targets().get(row / 2) + row % 2);
            axes.add(support.restrict(image.toPauli(dimension)));
        }
        Clifford f = Clifford.of(dimension, width, axes);
        List<Pauli> images = new ArrayList<>();
        for (int row = 0; row < 2 * width; row++) {
            Pauli q = Pauli.basis(dimension, width, row);
            Pauli.Builder projection = Pauli.builder(dimension, inputs);
            for (int i = 0; i < inputs; i++)
                projection.set(i, axes.get(2 * i + 1).omega(q), q.omega(axes.get(2 * i)));
            Pauli v = projection.build();
            images.add(f.apply(gate.clifford().apply(v)).star(f.apply(v).pow(-1).star(q)));
        }
        return Unitaries.onMoved(
                Clifford.of(dimension, width, images), support.qudits().boxed().toList());
    }

    private QuditSubset support(Step step) {
        return new QuditSubset(
                embedding.outputs(),
                step.qudits()
                        .flatMap(qudit -> image(QuditAxes.of(dimension, qudit)).qudits()));
    }

    private List<QuditAxes> images(List<QuditAxes> targets) {
        return targets.stream().map(this::image).toList();
    }

    private QuditAxes image(QuditAxes axes) {
        return new QuditAxes(image(axes.x()), image(axes.z()));
    }

    private SparsePauli image(SparsePauli pauli) {
        return embedding.apply(Sparse.of(pauli.toPauli(embedding.inputs()))).toSparsePauli(dimension);
    }
}
