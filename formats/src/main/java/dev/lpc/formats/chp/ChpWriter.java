package dev.lpc.formats.chp;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.DimensionKind;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.RepeatedLine;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes a file that all the versions of sdim that have its steps read alike: main names only, and no comment below the {@code #}. */
public final class ChpWriter implements FormatWriter {
    /** Every lower index takes a line too. */
    private static final int MAX_OBSERVABLES = 1 << 20;

    private static final String NO_QUDITS = "sdim needs at least one qudit";

    @Override
    public Optional<String> obstacle(Circuit circuit) {
        return circuit.qudits() == 0
                ? Optional.of(NO_QUDITS)
                : RepeatedLine.excess(circuit, spelling(circuit.dimension()));
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        PlainSteps plain = plain(process);
        return plain.obstacle(process)
                .or(() -> StepObstacle.ifEmpty(process, NO_QUDITS))
                .or(() -> RepeatedLine.excess(plain.lowered(process).steps(), spelling(process.dimension())));
    }

    @Override
    public List<StepObstacle> omissions(QuantumProcess process) {
        return plain(process).omissions(process);
    }

    private static PlainSteps plain(QuantumProcess process) {
        return new PlainSteps("sdim", step -> has(step, process), repeat -> false);
    }

    private static boolean has(Step step, QuantumProcess process) {
        if (step instanceof Step.Observable observable)
            return observable.pauli().factors().isEmpty() && observable.index() < MAX_OBSERVABLES;
        if (step instanceof NoiseStep)
            return ChpNoise.line(step, process.dimension(), process.qudits()).isPresent();
        return step instanceof Step.Detector || (PlainSteps.isPlain(step) && !(step instanceof Step.Correct));
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        out.append("Written by lpc\n");
        EncoderLines.write(content, "", out);
        out.append("#\nd " + process.dimension().value() + "\n");
        PlainSteps plain = plain(process);
        ChpOutput lines = new ChpOutput(plain.lowered(process), spelling(process.dimension()), out);
        plain.write(process, lines);
        lines.finish();
    }

    private static Function<Operation, List<RepeatedLine>> spelling(Dimension dimension) {
        DimensionKind kind = DimensionKind.of(dimension);
        return operation -> {
            Gate gate = operation.gate();
            String qudits = " " + operation.first() + (gate.arity() == 2 ? " " + operation.second() : "");
            long order = gate.order(dimension);
            return switch (gate) {
                case X, Z, CZ, SWAP -> List.of(power(gate.name(), operation.power(), order, qudits));
                case F -> List.of(power("H", operation.power(), order, qudits));
                case SUM -> List.of(power("CNOT", operation.power(), order, qudits));
                case S -> phase(operation.power(), qudits, dimension, kind);
            };
        };
    }

    private static List<RepeatedLine> phase(long power, String qudit, Dimension dimension, DimensionKind kind) {
        long d = dimension.value();
        long half = power * ((d + 1) / 2);
        return switch (kind) {
            case TWO, EVEN_COMPOSITE -> List.of(power("P", power, 2 * d, qudit));
            // P is S Z^(-1/2).
            case ODD_PRIME -> List.of(power("P", power, d, qudit), power("Z", half, d, qudit));
            // P is S or S Z^(-1/2), depending on the version. H H inverts Z and keeps S, so P H H P H H is S S in both.
            case ODD_COMPOSITE -> {
                RepeatedLine root = power("P", half, d, qudit);
                RepeatedLine negation = new RepeatedLine("H" + qudit, 2);
                yield List.of(root, negation, root, negation);
            }
        };
    }

    /** The gate or its inverse, whichever takes fewer lines. */
    private static RepeatedLine power(String name, long power, long order, String qudits) {
        long times = Math.floorMod(power, order);
        return 2 * times <= order
                ? new RepeatedLine(name + qudits, times)
                : new RepeatedLine(name + "_INV" + qudits, order - times);
    }
}
