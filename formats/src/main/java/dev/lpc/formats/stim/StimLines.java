package dev.lpc.formats.stim;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.SparsePauli.OnQudit;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.IndentedLines;
import dev.lpc.formats.spi.QubitGate;
import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells the steps that {@link StimLowering} gives as instructions. Alike steps in a row share a line. */
final class StimLines implements Step.Visitor<IOException> {
    /** The names of an instruction that has one for each Pauli. */
    private record ByLetter(String x, String y, String z) {
        String of(OnQudit factor) {
            return factor.z() == 0 ? x : factor.x() == 0 ? z : y;
        }
    }

    private static final ByLetter LETTER = new ByLetter("X", "Y", "Z");
    private static final ByLetter RESET = new ByLetter("RX", "RY", "R");
    private static final ByLetter MEASURE = new ByLetter("MX", "MY", "M");
    private static final ByLetter MEASURE_AND_RESET = new ByLetter("MRX", "MRY", "MR");
    private static final ByLetter MEASURE_PAIR = new ByLetter("MXX", "MYY", "MZZ");
    private static final ByLetter CONTROLLED = new ByLetter("CX", "CY", "CZ");
    private static final ByLetter FAULT = new ByLetter("X_ERROR", "Y_ERROR", "Z_ERROR");

    private final IndentedLines lines;
    private final boolean sharesLines;
    private String tag = "";
    private int width;

    /** Whether the current run of measurements needs {@code MPP}, which then takes its pairs too. */
    private boolean isAmongProducts;

    /** The start of the current line, if it takes more targets. */
    private @Nullable String openName;

    private String openTag = "";
    private List<Double> openArguments = List.of();

    private StimLines(Appendable out, boolean sharesLines) {
        this.lines = new IndentedLines(out);
        this.sharesLines = sharesLines;
    }

    static void write(QuantumProcess process, Appendable out) throws IOException {
        List<PlacedStep> steps = process.steps();
        int end = steps.size();
        while (end > 0 && steps.get(end - 1).step() instanceof Step.Measure) end--;
        List<PlacedStep> lastMeasurements = steps.subList(end, steps.size());
        StimLines writer = new StimLines(out, !isOneCircuit(steps.subList(0, end)));
        writer.write(steps.subList(0, end));
        // Stim's width is the highest index. An `I` keeps an idle last qubit, above the final measurements.
        for (PlacedStep last : lastMeasurements) {
            writer.width =
                    Math.max(writer.width, ((Step.Measure) last.step()).pauli().minQudits());
        }
        writer.tag = "";
        if (writer.width < process.qudits())
            writer.ownLine("I", List.of()).append(' ').append(process.qudits() - 1);
        writer.write(lastMeasurements);
        // A file with no instruction would look cut off.
        if (writer.lines.isEmpty()) writer.ownLine("TICK", List.of());
        writer.lines.finish();
    }

    /** Whether these are resets and then one run of gates. Scripts read such output one gate a line. */
    private static boolean isOneCircuit(List<PlacedStep> steps) {
        int resets = 0;
        while (resets < steps.size() && steps.get(resets).step() instanceof Step.Reset) resets++;
        return resets == steps.size() - 1 && steps.get(resets).step() instanceof UnitaryStep.Gates;
    }

    private void write(List<PlacedStep> steps) throws IOException {
        for (int i = 0; i < steps.size(); i++) {
            Cancellation.check();
            PlacedStep placed = steps.get(i);
            if (placed.step() instanceof Step.Measure
                    && (i == 0 || !(steps.get(i - 1).step() instanceof Step.Measure))) {
                isAmongProducts = startsWithProducts(steps.subList(i, steps.size()));
            }
            tag = placed.tag();
            placed.step().accept(this);
        }
    }

    private static boolean startsWithProducts(List<PlacedStep> steps) {
        for (PlacedStep placed : steps) {
            if (!(placed.step() instanceof Step.Measure measure)) return false;
            List<OnQudit> factors = measure.pauli().factors();
            if (factors.size() > 1 && !isPair(factors)) return true;
        }
        return false;
    }

    private static boolean isPair(List<OnQudit> factors) {
        return factors.size() == 2 && LETTER.of(factors.get(0)).equals(LETTER.of(factors.get(1)));
    }

    private StringBuilder line(String name) throws IOException {
        return line(name, List.of());
    }

    /** Starts an instruction, unless the current line is the same one. */
    private StringBuilder line(String name, List<Double> arguments) throws IOException {
        if (name.equals(openName) && tag.equals(openTag) && areEqual(arguments, openArguments)) return lines.current();
        StringBuilder line = ownLine(name, arguments);
        openName = sharesLines ? name : null;
        openTag = tag;
        openArguments = arguments;
        return line;
    }

    private static boolean areEqual(List<Double> a, List<Double> b) {
        return a.isEmpty() ? b.isEmpty() : a.equals(b);
    }

    private StringBuilder ownLine(String name, List<Double> arguments) throws IOException {
        openName = null;
        StringBuilder line = lines.next().append(name).append(Quoting.TAG.quote(tag));
        for (int i = 0; i < arguments.size(); i++) {
            line.append(i == 0 ? "(" : ", ").append(WrittenNumbers.text(arguments.get(i)));
        }
        return arguments.isEmpty() ? line : line.append(')');
    }

    private void target(String prefix, int qubit) {
        lines.current().append(prefix).append(qubit);
        width = Math.max(width, qubit + 1);
    }

    private void qubits(List<Integer> qubits) {
        for (int qubit : qubits) target(" ", qubit);
    }

    private void targets(List<QuditAxes> targets) {
        for (QuditAxes target : targets) target(" ", target.lastQudit());
    }

    /** Pauli targets such as {@code !X0*Z1}. */
    private void factors(SparsePauli pauli, String joiner) {
        String before = pauli.phase() == 0 ? " " : " !";
        for (OnQudit factor : pauli.factors()) {
            lines.current().append(before);
            target(LETTER.of(factor), factor.qudit());
            before = joiner;
        }
    }

    private void outcomes(OutcomeSum sum) {
        for (OutcomeSum.Summand term : sum.terms())
            lines.current().append(" rec[").append(term.index()).append(']');
    }

    @Override
    public void unitary(UnitaryStep step) throws IOException {
        if (step instanceof UnitaryStep.Named named) {
            line(named.gate().name());
            qubits(named.targets());
        } else if (step instanceof UnitaryStep.PauliPhase phase) {
            int power = phase.axis().factors().isEmpty() ? 0 : Math.floorMod(phase.power(), 4);
            for (int times = power == 3 ? 1 : power; times > 0; times--) {
                line(power == 3 ? "SPP_DAG" : "SPP");
                factors(phase.axis(), "*");
            }
        } else {
            for (Operation gate : step.gates()) {
                line(QubitGate.of(gate).name());
                target(" ", gate.first());
                if (gate.second() != Operation.NONE) target(" ", gate.second());
            }
        }
    }

    @Override
    public void reset(Step.Reset step) throws IOException {
        line(RESET.of(step.target().z().factors().get(0)));
        target(" ", step.target().lastQudit());
    }

    @Override
    public void measure(Step.Measure step) throws IOException {
        List<Double> misread = step.misread() == 0 ? List.of() : List.of(step.misread());
        List<OnQudit> factors = step.pauli().factors();
        if (factors.isEmpty()) {
            line("MPAD", misread).append(' ').append(step.pauli().phase());
            return;
        }
        OnQudit first = factors.get(0);
        boolean isPair = isPair(factors) && !isAmongProducts;
        if (factors.size() == 1 || isPair) {
            line((isPair ? MEASURE_PAIR : step.resets() ? MEASURE_AND_RESET : MEASURE).of(first), misread);
            target(step.pauli().phase() == 0 ? " " : " !", first.qudit());
            if (isPair) target(" ", factors.get(1).qudit());
        } else {
            line("MPP", misread);
            factors(step.pauli(), "*");
        }
    }

    @Override
    public void correct(Step.Correct step) throws IOException {
        for (OutcomeSum.Summand term : step.power().terms()) controlled(step.pauli(), " rec[", term.index());
    }

    @Override
    public void sweep(Step.Sweep step) throws IOException {
        controlled(step.pauli(), " sweep[", step.bit());
    }

    private void controlled(SparsePauli pauli, String bits, long index) throws IOException {
        for (OnQudit factor : pauli.factors()) {
            line(CONTROLLED.of(factor)).append(bits).append(index).append(']');
            target(" ", factor.qudit());
        }
    }

    @Override
    public void noise(NoiseStep step) throws IOException {
        if (step instanceof NoiseStep.Depolarize depolarize) {
            line(depolarize.targets().size() == 1 ? "DEPOLARIZE1" : "DEPOLARIZE2", List.of(depolarize.probability()));
            targets(depolarize.targets());
        } else if (step instanceof NoiseStep.Channel channel) {
            channel(channel);
            targets(channel.targets());
        } else if (step instanceof NoiseStep.Fault fault && fault.chain() == NoiseStep.Chain.NONE) {
            OnQudit only = fault.pauli().factors().get(0);
            line(FAULT.of(only), List.of(fault.probability()));
            target(" ", only.qudit());
        } else if (step instanceof NoiseStep.Fault fault) {
            ownLine(
                    fault.chain() == NoiseStep.Chain.FIRST ? "E" : "ELSE_CORRELATED_ERROR",
                    List.of(fault.probability()));
            factors(fault.pauli(), " ");
        }
    }

    private void channel(NoiseStep.Channel channel) throws IOException {
        Double[] cases = new Double[channel.targets().size() == 1 ? 4 : 16];
        Arrays.fill(cases, 0.0);
        for (NoiseStep.ChannelCase each : channel.cases())
            cases[StimNoise.caseIndex(each.pauli())] += each.probability();
        List<Double> all = Arrays.asList(cases);
        if (!channel.isHeralded()) {
            line(cases.length == 4 ? "PAULI_CHANNEL_1" : "PAULI_CHANNEL_2", all.subList(1, cases.length));
        } else if (all.subList(1, 4).equals(all.subList(0, 3)) && cases[0] <= 0.25) {
            line("HERALDED_ERASE", List.of(4 * cases[0]));
        } else {
            line("HERALDED_PAULI_CHANNEL_1", all);
        }
    }

    @Override
    public void detector(Step.Detector step) throws IOException {
        ownLine("DETECTOR", step.coordinates());
        outcomes(step.sum());
    }

    @Override
    public void observable(Step.Observable step) throws IOException {
        ownLine("OBSERVABLE_INCLUDE", List.of((double) step.index()));
        outcomes(step.sum());
        factors(step.pauli(), " ");
    }

    @Override
    public void tick(Step.Tick step) throws IOException {
        ownLine("TICK", List.of());
    }

    @Override
    public void remark(Remark step) throws IOException {
        if (step instanceof Remark.Position position) {
            ownLine("QUBIT_COORDS", position.coordinates());
            target(" ", position.qudit());
        } else if (step instanceof Remark.Shift shift) {
            ownLine("SHIFT_COORDS", shift.offsets());
        } else if (step instanceof Remark.ForeignNoise noise) {
            line(noise.targets().size() == 1 ? "I_ERROR" : "II_ERROR", noise.probabilities());
            qubits(noise.targets());
        }
    }

    @Override
    public void repeat(Step.Repeat step) throws IOException {
        ownLine("REPEAT", List.of());
        lines.openBlock(step.count());
        write(step.body());
        lines.closeBlock();
        openName = null;
    }
}
