package dev.lpc.formats.spi;

import dev.lpc.circuit.Circuit;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.List;

/** Writes a process in the steps that most formats have: gates, resets to |0> and measurements of Z on one qudit. */
public final class StepWriter {
    /** Writes one thing. */
    public interface Output<T> {
        void write(T thing) throws IOException;
    }

    /** Writes a measurement. Outcomes count from 0 in time order. */
    public interface MeasurementOutput {
        void write(int qudit, int outcome) throws IOException;
    }

    private final Output<Circuit> gates;
    private final Output<Integer> resets;
    private final MeasurementOutput measurements;
    private int outcomes;

    public StepWriter(Output<Circuit> gates, Output<Integer> resets, MeasurementOutput measurements) {
        this.gates = gates;
        this.resets = resets;
        this.measurements = measurements;
    }

    public static int outcomes(QuantumProcess process) {
        return (int) process.outcomes();
    }

    /** @throws IllegalArgumentException at any other step */
    public void write(QuantumProcess process) throws IOException {
        write(process, qudit -> {});
    }

    /**
     * The same, for a format that takes its width from the highest index. If the last qudit has no gate, {@code idle} names it
     * before the final measurements.
     */
    public void write(QuantumProcess process, Output<Integer> idle) throws IOException {
        List<Step> steps = process.steps().stream().map(PlacedStep::step).toList();
        int end = steps.size();
        while (end > 0 && steps.get(end - 1) instanceof Step.Measure) end--;
        for (Step step : steps.subList(0, end)) write(step, process);
        int last = process.qudits() - 1;
        if (last >= 0 && steps.stream().noneMatch(step -> hasGateOn(last, step))) idle.write(last);
        for (Step step : steps.subList(end, steps.size())) write(step, process);
    }

    private static boolean hasGateOn(int qudit, Step step) {
        return step instanceof UnitaryStep run
                && run.gates().stream().anyMatch(gate -> gate.first() == qudit || gate.second() == qudit);
    }

    private void write(Step step, QuantumProcess process) throws IOException {
        int qudit = step.qudits().findFirst().orElse(0);
        if (step instanceof UnitaryStep unitary) {
            Circuit.Builder run = Circuit.builder(process.dimension(), process.qudits());
            unitary.gates().forEach(run::add);
            gates.write(run.build());
        } else if (step.equals(new Step.Reset(process.dimension(), qudit))) {
            resets.write(qudit);
        } else if (step.equals(new Step.Measure(process.dimension(), qudit))) {
            measurements.write(qudit, outcomes++);
        } else {
            throw unwritable(step);
        }
    }

    private static IllegalArgumentException unwritable(Step step) {
        return new IllegalArgumentException("cannot write " + step);
    }
}
