package dev.lpc.formats.qasm;

import dev.lpc.algebra.Dimension;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes OpenQASM on one register {@code q}, with only the gates of the version's standard include file. */
public final class QasmWriter implements FormatWriter {
    /** The major version of OpenQASM. */
    public enum Major {
        TWO,
        THREE
    }

    /** The longest range that is read back. */
    private static final long MAX_ROUNDS = 1L << 60;

    private final Major version;

    public QasmWriter(Major version) {
        this.version = version;
    }

    @Override
    public Optional<String> obstacle(Dimension dimension) {
        return dimension.value() == 2 ? Optional.empty() : Optional.of("OpenQASM has only qubits");
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        return stepsOf(process).obstacle(process);
    }

    @Override
    public List<StepObstacle> omissions(QuantumProcess process) {
        PlainSteps plain = stepsOf(process);
        List<StepObstacle> omissions = new ArrayList<>(plain.omissions(process));
        QasmBody body = new QasmBody(process, plain, version);
        body.rehearse();
        process.first(step -> step instanceof Step.Measure measure
                        && !measure.key().isEmpty()
                        && !body.bits.keeps(measure.key()))
                .ifPresent(placed -> omissions.add(
                        new StepObstacle(placed, "keys that cannot name a bit in OpenQASM are left out")));
        process.first(step -> step instanceof Step.Measure measure && body.bits.movedKeys.contains(measure.key()))
                .ifPresent(
                        placed -> omissions.add(
                                new StepObstacle(
                                        placed,
                                        "outcomes that control feedback move to registers of their own, since OpenQASM 2 tests only whole ones")));
        unnamedRepeat(process)
                .filter(placed -> plain.folds().test((Step.Repeat) placed.step()))
                .ifPresent(placed -> omissions.add(new StepObstacle(
                        placed,
                        "repeats are too long to give each outcome a bit, so each round writes over the last one's")));
        return omissions;
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        out.append(
                version == Major.TWO
                        ? "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n"
                        : "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n");
        EncoderLines.write(content, "// ", out);
        int width = process.qudits();
        if (width > 0) {
            out.append(version == Major.TWO ? "qreg q[" + width + "];\n" : "qubit[" + width + "] q;\n");
        }
        new QasmBody(process, stepsOf(process), version).write(out);
    }

    private PlainSteps steps(boolean foldsOutcomes) {
        return new PlainSteps(
                "OpenQASM",
                PlainSteps::isPlain,
                repeat -> version == Major.THREE
                        && repeat.count() <= MAX_ROUNDS
                        && (foldsOutcomes || repeat.outcomes() == 0));
    }

    /** A loop writes over its bits in each round. So it is used if their keys say so, or if the repeat is too long to write out. */
    private PlainSteps stepsOf(QuantumProcess process) {
        PlainSteps unfolded = steps(false);
        if (version == Major.TWO || measuringRepeats(process).findAny().isEmpty()) return unfolded;
        if (unnamedRepeat(process).isPresent() && unfolded.obstacle(process).isEmpty()) return unfolded;
        PlainSteps folded = steps(true);
        boolean fits =
                process.outcomes() < Long.MAX_VALUE && folded.obstacle(process).isEmpty();
        return fits && new QasmBody(process, folded, version).rehearse() ? folded : unfolded;
    }

    private static Stream<PlacedStep> measuringRepeats(QuantumProcess process) {
        return process.steps().stream()
                .filter(placed ->
                        placed.step() instanceof Step.Repeat && placed.step().outcomes() > 0);
    }

    private Optional<PlacedStep> unnamedRepeat(QuantumProcess process) {
        OutcomeBits bits = new OutcomeBits(process, version);
        return measuringRepeats(process)
                .filter(repeat -> Steps.written(List.of(repeat))
                        .anyMatch(
                                placed -> placed.step() instanceof Step.Measure measure && !bits.keeps(measure.key())))
                .findFirst();
    }
}
