package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.IndentedLines;
import dev.lpc.formats.spi.Powers;
import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spells each step as the line that {@link StepParser} reads back as an equal one. */
final class CircuitLines implements Step.Visitor<IOException> {
    /** A decimal with more characters is likely to be a rounded fraction. */
    private static final int LONG_DECIMAL = 15;

    private static final int MAX_DENOMINATOR = 1000;

    private final Dimension dimension;
    private final IndentedLines lines;
    private final Map<Double, String> probabilities = new HashMap<>();
    private String tag = "";

    private CircuitLines(Dimension dimension, Appendable out) {
        this.dimension = dimension;
        this.lines = new IndentedLines(out);
    }

    static void write(List<PlacedStep> steps, Dimension dimension, Appendable out) throws IOException {
        CircuitLines writer = new CircuitLines(dimension, out);
        writer.write(steps);
        writer.lines.finish();
    }

    private void write(List<PlacedStep> steps) throws IOException {
        for (PlacedStep placed : steps) {
            Cancellation.check();
            tag = Quoting.TAG.quote(placed.tag());
            placed.step().accept(this);
        }
    }

    private StringBuilder line(Enum<?> name) throws IOException {
        return lines.next().append(name.name()).append(tag);
    }

    private StringBuilder line(Enum<?> name, long power) throws IOException {
        return power == 1 ? line(name) : line(name).append('^').append(power);
    }

    @Override
    public void unitary(UnitaryStep step) throws IOException {
        if (step instanceof UnitaryStep.Named named) {
            line(StepKeyword.GATE).append(' ').append(named.gate());
            qudits(named.targets());
        } else if (step instanceof UnitaryStep.PauliPhase phase) {
            line(StepKeyword.SP, phase.power()).append(' ').append(phase.axis());
        } else {
            for (Operation gate : step.gates()) gate(gate);
        }
    }

    private StringBuilder gate(Operation gate) throws IOException {
        StringBuilder line =
                line(gate.gate(), Powers.shortest(gate, dimension)).append(' ').append(gate.first());
        return gate.second() == Operation.NONE ? line : line.append(' ').append(gate.second());
    }

    @Override
    public void reset(Step.Reset step) throws IOException {
        StringBuilder line = line(StepKeyword.R);
        QuditAxes target = step.target();
        Optional<ResetState> state = target.state().filter(named -> named != ResetState.ZERO);
        if (state.isPresent() && state.get().axes(dimension, target.lastQudit()).equals(target)) {
            line.append(' ').append(target.z());
        } else {
            targets(List.of(target));
        }
    }

    @Override
    public void measure(Step.Measure step) throws IOException {
        boolean isZ = ResetState.fixedBy(step.pauli()).orElse(null) == ResetState.ZERO;
        StringBuilder line = line(step.resets() ? StepKeyword.MR : isZ ? StepKeyword.M : StepKeyword.MP);
        line.append(' ').append(isZ ? Integer.toString(step.pauli().minQudits() - 1) : step.pauli());
        if (step.misread() > 0) line.append(" misread ").append(probability(step.misread()));
        if (!step.key().isEmpty()) line.append(" as ").append(Quoting.NAME.quote(step.key()));
    }

    @Override
    public void correct(Step.Correct step) throws IOException {
        controlled(step.pauli()).append(step.power());
    }

    @Override
    public void sweep(Step.Sweep step) throws IOException {
        controlled(step.pauli()).append("sweep[").append(step.bit()).append(']');
    }

    private StringBuilder controlled(SparsePauli pauli) throws IOException {
        if (pauli.phase() == 0 && pauli.factors().size() == 1) {
            SparsePauli.OnQudit only = pauli.factors().get(0);
            if (only.x() == 0 || only.z() == 0) {
                Gate gate = only.z() == 0 ? Gate.X : Gate.Z;
                return gate(new Operation(gate, only.x() + only.z(), only.qudit(), Operation.NONE))
                        .append(" if ");
            }
        }
        return line(StepKeyword.CORRECT).append(' ').append(pauli).append(" if ");
    }

    @Override
    public void noise(NoiseStep step) throws IOException {
        if (step instanceof NoiseStep.Fault fault) {
            StepKeyword keyword = switch (fault.chain()) {
                case NONE -> StepKeyword.NOISE;
                case FIRST -> StepKeyword.CHAIN;
                case OTHERWISE -> StepKeyword.ELSE;
            };
            line(keyword)
                    .append(' ')
                    .append(probability(fault.probability()))
                    .append(' ')
                    .append(fault.pauli());
        } else if (step instanceof NoiseStep.Depolarize depolarize
                && !depolarize.targets().isEmpty()) {
            line(StepKeyword.DEPOLARIZE).append(' ').append(probability(depolarize.probability()));
            targets(depolarize.targets());
        } else if (step instanceof NoiseStep.Channel channel) {
            StringBuilder line = line(channel.isHeralded() ? StepKeyword.HERALD : StepKeyword.CHANNEL);
            targets(channel.targets());
            String separator = ": ";
            for (NoiseStep.ChannelCase each : channel.cases()) {
                String pauli = each.pauli().toString();
                line.append(separator).append(probability(each.probability())).append(' ');
                line.append(pauli, pauli.startsWith("+") ? 1 : 0, pauli.length());
                separator = ", ";
            }
        }
    }

    @Override
    public void detector(Step.Detector step) throws IOException {
        line(StepKeyword.DETECTOR);
        sum(step.sum());
        numbers(" at", step.coordinates());
    }

    @Override
    public void observable(Step.Observable step) throws IOException {
        StringBuilder line = line(StepKeyword.OBSERVABLE).append(' ').append(step.index());
        sum(step.sum());
        if (step.pauli().phase() != 0 || !step.pauli().factors().isEmpty())
            line.append(" with ").append(step.pauli());
    }

    @Override
    public void tick(Step.Tick step) throws IOException {
        line(StepKeyword.TICK);
        qudits(step.only());
    }

    @Override
    public void remark(Remark step) throws IOException {
        if (step instanceof Remark.Position position) {
            line(StepKeyword.POSITION).append(' ').append(position.qudit());
            numbers(" at", position.coordinates());
        } else if (step instanceof Remark.Shift shift) {
            line(StepKeyword.SHIFT);
            numbers("", shift.offsets());
        } else if (step instanceof Remark.ForeignNoise noise) {
            line(StepKeyword.FOREIGN_NOISE);
            qudits(noise.targets());
            numbers(":", noise.probabilities());
        }
    }

    @Override
    public void repeat(Step.Repeat step) throws IOException {
        line(StepKeyword.REPEAT);
        lines.openBlock(step.count());
        write(step.body());
        lines.closeBlock();
    }

    private void sum(OutcomeSum sum) {
        if (!sum.terms().isEmpty()) lines.current().append(' ').append(sum);
    }

    private void qudits(List<Integer> qudits) {
        for (int qudit : qudits) lines.current().append(' ').append(qudit);
    }

    private void targets(List<QuditAxes> targets) {
        for (QuditAxes target : targets) {
            StringBuilder line = lines.current().append(' ');
            if (target.isPlain()) line.append(target.lastQudit());
            else
                line.append('(')
                        .append(target.x())
                        .append(", ")
                        .append(target.z())
                        .append(')');
        }
    }

    private void numbers(String lead, List<Double> numbers) {
        if (!numbers.isEmpty()) lines.current().append(lead);
        for (double number : numbers) lines.current().append(' ').append(WrittenNumbers.text(number));
    }

    private String probability(double value) {
        return probabilities.computeIfAbsent(value, CircuitLines::decimalOrFraction);
    }

    private static String decimalOrFraction(double value) {
        String decimal = WrittenNumbers.text(value);
        for (int denominator = 2; decimal.length() > LONG_DECIMAL && denominator <= MAX_DENOMINATOR; denominator++) {
            int numerator = (int) Math.round(value * denominator);
            if ((double) numerator / denominator == value) return numerator + "/" + denominator;
        }
        return decimal;
    }
}
