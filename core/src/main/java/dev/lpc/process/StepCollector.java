package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The sink that keeps the steps. Each gate becomes a step, so that it keeps its place. */
public final class StepCollector implements StepSink {
    private record OpenRepeat(List<PlacedStep> outer, long count, String tag, Supplier<Span> place) {}

    private final Dimension dimension;
    private final Deque<OpenRepeat> open = new ArrayDeque<>();
    private final List<String> lastBits = new ArrayList<>();
    private List<PlacedStep> steps = new ArrayList<>();
    private int qudits;

    public StepCollector(Dimension dimension) {
        this.dimension = dimension;
    }

    @Override
    public void widen(int width) {
        qudits = width;
    }

    @Override
    public void touch(int qudit, Supplier<Span> place) {}

    @Override
    public void add(Operation gate, Supplier<Span> place) {
        int power = (int) Math.floorMod(gate.power(), gate.gate().order(dimension));
        if (power == 0) return;
        Operation reduced = new Operation(gate.gate(), power, gate.first(), gate.second());
        add(new PlacedStep(new UnitaryStep.Gates(List.of(reduced)), "", place));
    }

    @Override
    public void add(PlacedStep step) {
        steps.add(step);
    }

    @Override
    public void beginRepeat(long count, String tag, Supplier<Span> place) {
        open.push(new OpenRepeat(steps, count, tag, place));
        steps = new ArrayList<>();
    }

    @Override
    public void endRepeat() {
        OpenRepeat repeat = open.pop();
        repeat.outer.add(new PlacedStep(new Step.Repeat(repeat.count, steps), repeat.tag, repeat.place));
        steps = repeat.outer;
    }

    /** Notes a classical register by the key of its last bit. */
    public void declareBits(String lastBit) {
        lastBits.add(lastBit);
    }

    public QuantumProcess build(Optional<List<Integer>> data) {
        if (!open.isEmpty()) throw new IllegalStateException("a repeat is still open");
        return new QuantumProcess(dimension, qudits, data, steps, lastBits);
    }
}
