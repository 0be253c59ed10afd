package dev.lpc.optimization;

import dev.lpc.circuit.Operation;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.flow.Flows;
import dev.lpc.runtime.Cancellation;
import dev.lpc.synthesis.Synthesizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Finds smaller gates for a process, and verifies them. */
public final class ProcessOptimizer {
    private final QuantumProcess source;
    private final BlockSearch search;
    private final boolean keepsOrder;

    private ProcessOptimizer(QuantumProcess source, Synthesizer synthesizer, boolean keepsOrder) {
        this.source = source;
        this.search = new BlockSearch(synthesizer, source.dimension(), source.qudits());
        this.keepsOrder = keepsOrder;
    }

    /** Whether the order of the gates matters, as it does for fault tolerance wherever there is noise or a detector. */
    public static boolean dependsOnOrder(QuantumProcess process) {
        return process.firstNoise().isPresent() || process.first(Step::isClaim).isPresent();
    }

    /** The same instrument, with no larger gates between any two ticks unless the synthesizer forbids those given. */
    public static QuantumProcess optimize(QuantumProcess process, Synthesizer synthesizer) {
        return new ProcessOptimizer(process, synthesizer, false).result();
    }

    /** The same, where each unitary step is treated on its own and stays in its place. */
    public static QuantumProcess optimizeEachStep(QuantumProcess process, Synthesizer synthesizer) {
        return new ProcessOptimizer(process, synthesizer, true).result();
    }

    private QuantumProcess result() {
        List<PlacedStep> steps = improve(source.inGates().steps());
        return source.with(steps).widened(width(steps));
    }

    /** A circuit on a device may pass through further nodes. */
    private int width(List<PlacedStep> steps) {
        int last = steps.stream()
                .flatMapToInt(placed -> placed.step().qudits())
                .max()
                .orElse(-1);
        return Math.max(source.qudits(), last + 1);
    }

    private List<PlacedStep> improve(List<PlacedStep> steps) {
        List<PlacedStep> improved = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < steps.size(); end++) {
            PlacedStep placed = steps.get(end);
            if (!(placed.step() instanceof Step.Repeat) && !placed.step().equals(Step.Tick.ALL)) continue;
            improved.addAll(improveStretch(steps.subList(start, end)));
            improved.add(
                    placed.step() instanceof Step.Repeat repeat
                            ? placed.with(new Step.Repeat(repeat.count(), improve(repeat.body())))
                            : placed);
            start = end + 1;
        }
        improved.addAll(improveStretch(steps.subList(start, steps.size())));
        return improved;
    }

    private List<PlacedStep> improveStretch(List<PlacedStep> stretch) {
        List<Optional<PlacedStep>> slots =
                new ArrayList<>(stretch.stream().map(Optional::of).toList());
        for (GateBlock block : keepsOrder ? GateBlock.singles(stretch) : GateBlock.gather(stretch)) {
            Cancellation.check();
            List<Operation> gates = block.positions.stream()
                    .sorted()
                    .flatMap(position -> ((UnitaryStep) stretch.get(position).step()).gates().stream())
                    .toList();
            search.better(block, gates).ifPresent(better -> {
                block.positions.forEach(position -> slots.set(position, Optional.empty()));
                int last = Collections.max(block.positions);
                slots.set(last, Optional.of(stretch.get(last).with(new UnitaryStep.Gates(better))));
            });
        }
        List<PlacedStep> improved = slots.stream().flatMap(Optional::stream).toList();
        // A step that stays in its place was verified by the synthesizer.
        if (!keepsOrder && !improved.equals(stretch)) verify(stretch, improved);
        return improved;
    }

    private void verify(List<PlacedStep> before, List<PlacedStep> after) {
        int width = width(after);
        if (flows(before, width).difference(flows(after, width)).isPresent()) {
            throw new IllegalStateException("optimising changed what a process does");
        }
    }

    /** Feedback may use outcomes from before the stretch, so each gets a sweep bit of its own, which has any value. */
    private Flows flows(List<PlacedStep> stretch, int width) {
        int[] bits = {0};
        List<PlacedStep> closed = Steps.replaced(stretch, placed -> {
            if (placed.step() instanceof Step.Correct correct) {
                return List.of(placed.with(new Step.Sweep(correct.pauli(), bits[0]++)));
            }
            if (placed.step() instanceof Step.Sweep sweep) {
                return List.of(placed.with(new Step.Sweep(sweep.pauli(), bits[0]++)));
            }
            return List.of(placed);
        });
        return Flows.of(new QuantumProcess(source.dimension(), width, Optional.empty(), closed));
    }
}
