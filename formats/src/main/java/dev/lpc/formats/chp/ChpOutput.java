package dev.lpc.formats.chp;

import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.PlainOutput;
import dev.lpc.formats.spi.RepeatedLine;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes the lines of plain steps. */
final class ChpOutput implements PlainOutput {
    private final QuantumProcess process;
    private final Function<Operation, List<RepeatedLine>> spelling;
    private final Appendable out;

    /** An observable is one line, so its parts wait for the end. */
    private final TreeMap<Integer, List<OutcomeSum.Summand>> observables = new TreeMap<>();

    /** The first of the outcomes that end the process. */
    private final long firstFinal;

    /** The width comes from the highest qudit number, so a last qudit with no gate gets an {@code I}. */
    private boolean isLastIdle = true;

    ChpOutput(QuantumProcess process, Function<Operation, List<RepeatedLine>> spelling, Appendable out) {
        this.process = process;
        this.spelling = spelling;
        this.out = out;
        List<PlacedStep> steps = process.steps();
        int end = steps.size();
        while (end > 0 && steps.get(end - 1).step() instanceof Step.Measure) end--;
        this.firstFinal = process.outcomes() - (steps.size() - end);
    }

    @Override
    public void unitary(UnitaryStep step) throws IOException {
        List<Operation> gates = step.gates();
        isLastIdle =
                isLastIdle && gates.stream().noneMatch(gate -> gate.qudits().contains(process.qudits() - 1));
        RepeatedLine.write(gates, spelling, out);
    }

    @Override
    public void reset(int qudit) throws IOException {
        out.append("RESET " + qudit + "\n");
    }

    @Override
    public void measure(int qudit, long outcome, Step.Measure step) throws IOException {
        if (outcome == firstFinal) nameLastQudit();
        out.append("M " + qudit + "\n");
    }

    @Override
    public void tick(Step.Tick tick) throws IOException {
        out.append("TICK\n");
    }

    @Override
    public void other(Step step, long recorded) throws IOException {
        if (step instanceof Step.Detector detector) {
            writeSum(ChpGate.DETECTOR, detector.sum());
        } else if (step instanceof Step.Observable part) {
            observables
                    .computeIfAbsent(part.index(), none -> new ArrayList<>())
                    .addAll(part.sum().absolute(recorded).terms());
        } else {
            out.append(ChpNoise.line(step, process.dimension(), process.qudits())
                    .orElseThrow()
                    .get());
        }
    }

    void finish() throws IOException {
        nameLastQudit();
        for (int index = 0; !observables.isEmpty() && index <= observables.lastKey(); index++) {
            Cancellation.check();
            writeSum(ChpGate.LOGICAL_OBSERVABLE, new OutcomeSum(observables.getOrDefault(index, List.of())));
        }
    }

    private void nameLastQudit() throws IOException {
        if (isLastIdle && process.qudits() > 0) out.append("I " + (process.qudits() - 1) + "\n");
        isLastIdle = false;
    }

    private void writeSum(ChpGate name, OutcomeSum sum) throws IOException {
        String expression = sum.toString().replaceAll("m\\[?(-?\\d+)]?", "rec[$1]");
        out.append(name + " expr=\"" + expression + "\"\n");
    }
}
