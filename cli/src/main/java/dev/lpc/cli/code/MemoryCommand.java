package dev.lpc.cli.code;

import dev.lpc.api.CodeMemory;
import dev.lpc.api.Destination;
import dev.lpc.api.MemoryBasis;
import dev.lpc.api.Pipeline;
import dev.lpc.cli.io.ExitStatus;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.NoiseOptions;
import dev.lpc.cli.options.OutputOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.process.distance.CircuitDistance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "memory",
        description = "Write a memory experiment: rounds of syndrome measurements, with detectors and observables.",
        footer = {
            "  lpc code memory 'surface @5' --noise uniform:0.001 --to stim",
            "  lpc code memory gross --rounds 12 --basis x --entangler cz -o gross.stim"
        })
final class MemoryCommand implements Subcommand {
    @Option(
            names = "--rounds",
            paramLabel = "R",
            converter = Arguments.ToCount.class,
            description = "How often each generator is measured. The default is the code's distance.")
    @Nullable
    Long rounds;

    @Option(
            names = "--basis",
            paramLabel = "BASIS",
            description = "The logical operators to keep: x or z (the default).")
    MemoryBasis basis = MemoryBasis.Z;

    @Option(names = "--no-detectors", description = "Leave out detectors and observables, for a format that has none.")
    boolean noDetectors;

    @Mixin
    NoiseOptions noise = new NoiseOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    CodeOptions code = new CodeOptions();

    @Spec
    @Nullable
    CommandSpec command;

    @Override
    public void run(Session session) {
        refuse("--coupling", "Each ancilla is coupled to its generator's qudits. `lpc compile` can fit the result.");
        refuse("--minimize", "The gates are fixed, and their order is chosen for depth and then for distance.");
        refuse("--free", "It is for a partial definition of a Clifford.");
        refuse("--noiseless", "There is no noise unless `--noise` adds it.");
        Pipeline pipeline =
                output.pipeline(noise.applyTo(code.program.compiler()).withKeptDetectors(!noDetectors), session);
        Destination destination = output.destination(session);
        CodeMemory memory = pipeline.memory(pipeline.readCode(code.input(session)), rounds, basis, destination);
        memory.write(destination).ifPresent(gates -> output.showStatistics(gates, session));
        session.reporter().print(summary(memory), ExitStatus.DONE);
    }

    private void refuse(String option, String hint) {
        if (Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(option)) {
            throw new UsageException("`" + option + "` does not apply to `code memory`", hint);
        }
    }

    private static String summary(CodeMemory memory) {
        String ends = "ends: noiseless, as no product basis reads this code\n";
        String part = memory.searchedRounds() < memory.rounds() ? " (in " + memory.searchedRounds() + " rounds)" : "";
        return "rounds: " + memory.rounds() + "\n"
                + (memory.hasNoiselessEnds() ? ends : "")
                + "two-qudit layers a round: " + memory.layers() + "\n"
                + "circuit distance: "
                + memory.distance().map(distance -> bounds(distance) + part).orElse("not searched, for its size")
                + "\n";
    }

    private static String bounds(CircuitDistance distance) {
        if (distance.upper().isEmpty()) return "at least " + distance.lower();
        return (distance.isExact() ? "" : distance.lower() + " to ")
                + distance.upper().getAsInt();
    }
}
