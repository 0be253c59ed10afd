package dev.lpc.bench.speed;

import dev.lpc.algebra.Dimension;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The texts of experiments from {@code lpc code memory}, under uniform noise of 0.001. */
record MemoryFiles(Path root, Path scratch) {
    /** Every round is written out, which is the most work for a reader. */
    String unfoldedSurface(int distance) throws IOException {
        QuantumProcess process = surface(distance, 2);
        List<PlacedStep> steps = new ArrayList<>();
        Steps.unfold(process.steps(), Integer.MAX_VALUE, "The benchmark", steps::add);
        return text(process.with(steps), Format.STIM);
    }

    String bicycle() throws IOException {
        Files.copy(root.resolve("bench/data/codes/bb_72_12_6.txt"), scratch.resolve("bicycle.txt"));
        return text(memory("bicycle.txt", 6), Format.STIM);
    }

    String surfaceForSdim(int distance, int d) throws IOException {
        QuantumProcess process = surface(distance, d);
        return text(
                process.with(Steps.replaced(process.steps(), placed -> forSdim(placed, process.dimension()))),
                Format.CHP);
    }

    /** sdim cannot misread an outcome. But no measured qudit is used without a reset, so it can be depolarized instead. */
    private static List<PlacedStep> forSdim(PlacedStep placed, Dimension dimension) {
        List<QuditAxes> plain = placed.step() instanceof Step.Measure || placed.step() instanceof NoiseStep
                ? placed.step()
                        .qudits()
                        .mapToObj(qudit -> QuditAxes.of(dimension, qudit))
                        .toList()
                : List.of();
        if (placed.step() instanceof Step.Measure measure) {
            return List.of(
                    placed.with(new NoiseStep.Depolarize(measure.misread() * (1 + 1.0 / dimension.value()), plain)),
                    placed.with(new Step.Measure(measure.pauli(), 0, measure.resets(), measure.key())));
        }
        // Depolarizing is the same in every basis.
        return List.of(
                placed.step() instanceof NoiseStep.Depolarize noise
                        ? placed.with(new NoiseStep.Depolarize(noise.probability(), plain))
                        : placed);
    }

    private QuantumProcess surface(int distance, int d) throws IOException {
        Files.writeString(scratch.resolve("surface.lpc"), "import \"codes\"\nchecks = surface @" + distance + "\n");
        return memory("surface.lpc:checks -d " + d, distance);
    }

    private QuantumProcess memory(String code, int rounds) throws IOException {
        String arguments = "code memory %s --rounds %s --basis z --noise uniform:0.001 -o memory.circuit";
        Processes.output(Processes.inFolder(Processes.lpc(root), arguments.formatted(code, rounds), scratch), scratch);
        return read(scratch.resolve("memory.circuit"));
    }

    static QuantumProcess read(Path file) throws IOException {
        String name = file.toString();
        return Format.ofFileName(name)
                .orElseThrow()
                .read(Text.of(name, Files.readString(file)), new ReadOptions(null, warning -> {}).keepingSteps())
                .asProcess();
    }

    private static String text(QuantumProcess process, Format format) throws IOException {
        StringBuilder text = new StringBuilder();
        format.write(Content.of(process), text);
        return text.toString();
    }
}
