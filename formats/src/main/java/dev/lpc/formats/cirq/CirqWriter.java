package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.EncoderLines;
import dev.lpc.formats.spi.FormatWriter;
import dev.lpc.formats.spi.PauliMixture;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes a process for {@code cirq.read_json}. */
public final class CirqWriter implements FormatWriter {
    /** Cirq holds d matrices of d² entries for a power of X, and needs d - 1 such gates for a SUM. */
    private static final int MAX_DIMENSION = 64;

    @Override
    public Optional<String> obstacle(Dimension dimension) {
        return dimension.value() <= MAX_DIMENSION
                ? Optional.empty()
                : Optional.of(
                        "Cirq needs dense matrices for these gates, which lpc writes up to dimension " + MAX_DIMENSION);
    }

    @Override
    public Optional<StepObstacle> obstacle(QuantumProcess process) {
        return layOut(process).obstacle;
    }

    @Override
    public List<StepObstacle> omissions(QuantumProcess process) {
        return plain(process, Set.of()).omissions(process);
    }

    @Override
    public void write(Content content, Appendable out) throws IOException {
        QuantumProcess process = content.asProcess();
        out.append("{\"cirq_type\":\"Circuit\",");
        if (process.data().isPresent()) {
            out.append("\"tags\":[\"" + EncoderLines.data(process.data().get()) + "\"");
            for (String line : EncoderLines.logicals(content).toList()) {
                out.append(",\"" + line + "\"");
            }
            out.append("],");
        }
        out.append("\"moments\":[");
        CirqLayout layout = layOut(process);
        MomentWriter moments = new MomentWriter(layout.steps.lowered(process), layout.keys, out);
        layout.steps.write(process, moments);
        moments.finish();
        out.append("]}\n");
    }

    private record CirqLayout(PlainSteps steps, KeyPlan keys, Optional<StepObstacle> obstacle) {}

    /** Starts with every repeat folded, and unfolds those whose feedback a key cannot express. */
    private static CirqLayout layOut(QuantumProcess process) {
        Set<Step.Repeat> unfolded = new HashSet<>();
        while (true) {
            PlainSteps steps = plain(process, unfolded);
            CirqLayout layout = new CirqLayout(steps, new KeyPlan(), steps.obstacle(process));
            if (layout.obstacle.isPresent()) return layout;
            try {
                steps.write(process, layout.keys);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            if (!unfolded.addAll(layout.keys.unfoldable)) return layout;
        }
    }

    private static PlainSteps plain(QuantumProcess process, Set<Step.Repeat> unfolded) {
        boolean isQubits = process.dimension().value() == 2;
        boolean isCountable = process.outcomes() < Long.MAX_VALUE;
        return new PlainSteps(
                "Cirq",
                step -> PlainSteps.isPlain(step) || step instanceof Step.Measure || (isQubits && isPauliChannel(step)),
                repeat -> isCountable && repeat.count() > 1 && !unfolded.contains(repeat));
    }

    private static boolean isPauliChannel(Step step) {
        return step instanceof NoiseStep.Depolarize noise
                ? PauliMixture.plain(noise.targets()).isPresent()
                : PauliMixture.of(step).isPresent();
    }
}
