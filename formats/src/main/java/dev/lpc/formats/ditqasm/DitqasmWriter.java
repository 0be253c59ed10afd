package dev.lpc.formats.ditqasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionKind;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.PlainOutput;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.RepeatedLine;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.formats.spi.Swaps;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes one statement a line, with only {@code x z h s csum}. MQT Qudits drops or misreads most other things. */
public final class DitqasmWriter implements FormatWriter {
    private static final String NO_QUDITS = "DITQASM needs at least one qudit";
    private static final PlainSteps PLAIN = new PlainSteps(
            "DITQASM", step -> PlainSteps.isPlain(step) && !(step instanceof Step.Correct), repeat -> false);

    @Override
    public Optional<String> obstacle(Circuit circuit) {
        Dimension dimension = circuit.dimension();
        return circuit.qudits() == 0
                ? Optional.of(NO_QUDITS)
                : missingGate(circuit.gates(), dimension)
                        .or(() -> RepeatedLine.excess(circuit, gate -> spell(gate, dimension)));
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        Dimension dimension = process.dimension();
        List<PlacedStep> steps = PLAIN.lowered(process).steps();
        return PLAIN.obstacle(process)
                .or(() -> StepObstacle.ifEmpty(process, NO_QUDITS))
                .or(() -> FinalMeasurements.obstacle(steps))
                .or(() -> Steps.written(steps)
                        .flatMap(placed -> missingGate(placed, dimension).stream())
                        .findFirst())
                .or(() -> RepeatedLine.excess(steps, gate -> spell(gate, dimension)));
    }

    private static Optional<StepObstacle> missingGate(PlacedStep placed, Dimension dimension) {
        return placed.step() instanceof UnitaryStep unitary
                ? missingGate(unitary.gates(), dimension).map(reason -> new StepObstacle(placed, reason))
                : Optional.empty();
    }

    private static Optional<String> missingGate(List<Operation> gates, Dimension dimension) {
        boolean isMissing = DimensionKind.of(dimension).isComposite()
                && gates.stream().anyMatch(gate -> gate.gate() == Gate.S && !isPauli(gate, dimension));
        return isMissing
                ? Optional.of("it has no phase gate S at dimension " + dimension.value() + ", which is not prime")
                : Optional.empty();
    }

    @Override
    public List<StepObstacle> omissions(QuantumProcess process) {
        // The resets of a syndrome circuit are not the user's, and need no warning.
        Optional<StepObstacle> resets = process.first(Step.Reset.class::isInstance)
                .filter(reset -> !reset.span().equals(Span.NOWHERE))
                .map(reset -> new StepObstacle(reset, "resets are left out, since DITQASM starts every qudit in |0>"));
        return Stream.concat(resets.stream(), PLAIN.omissions(process).stream()).toList();
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        String levels = String.valueOf(process.dimension().value());
        out.append("DITQASM 2.0;\n");
        EncoderLines.write(content, "// ", out);
        out.append("qreg q [" + process.qudits() + "][");
        out.append(String.join(",", Collections.nCopies(process.qudits(), levels)));
        out.append("];\n");
        long measured = process.outcomes();
        if (measured > 0) {
            out.append("creg meas[" + measured + "];\n");
        }
        PLAIN.write(process, new DitqasmOutput(process.dimension(), out));
    }

    private record DitqasmOutput(Dimension dimension, Appendable out) implements PlainOutput {
        @Override
        public void unitary(UnitaryStep step) throws IOException {
            RepeatedLine.write(step.gates(), gate -> spell(gate, dimension), out);
        }

        /** The qudit is still in |0>. */
        @Override
        public void reset(int qudit) {}

        @Override
        public void measure(int qudit, long outcome, Step.Measure step) throws IOException {
            out.append("measure q[" + qudit + "] -> meas[" + outcome + "];\n");
        }

        @Override
        public void tick(Step.Tick tick) throws IOException {
            out.append("barrier q;\n");
        }
    }

    private static List<RepeatedLine> spell(Operation operation, Dimension dimension) {
        int a = operation.first();
        int b = operation.second();
        long power = operation.power();
        return switch (operation.gate()) {
            case X -> List.of(one("x", a, power));
            case Z -> List.of(one("z", a, power));
            case F -> List.of(one("h", a, power));
            case S -> phase(operation, dimension);
            case SUM -> List.of(sum(a, b, power));
            case CZ -> List.of(one("h", b, Gate.F.order(dimension) - 1), sum(a, b, power), one("h", b, 1));
            case SWAP ->
                Swaps.asSums(operation, dimension).stream()
                        .flatMap(part -> spell(part, dimension).stream())
                        .toList();
        };
    }

    /** {@code s} is S at d = 2, and S Z^(1/2) at an odd prime. */
    private static List<RepeatedLine> phase(Operation operation, Dimension dimension) {
        int half = dimension.value() / 2;
        if (isPauli(operation, dimension)) {
            return List.of(one("z", operation.first(), half));
        }
        long correction = dimension.value() == 2 ? 0 : dimension.reduce((long) half * operation.power());
        return List.of(one("s", operation.first(), operation.power()), one("z", operation.first(), correction));
    }

    /** At even d, S^d is Z^(d/2). */
    private static boolean isPauli(Operation phase, Dimension dimension) {
        return phase.power() == dimension.value();
    }

    private static RepeatedLine one(String name, int qudit, long times) {
        return new RepeatedLine(name + " q[" + qudit + "];", times);
    }

    private static RepeatedLine sum(int control, int target, long times) {
        return new RepeatedLine("csum q[" + control + "], q[" + target + "];", times);
    }
}
