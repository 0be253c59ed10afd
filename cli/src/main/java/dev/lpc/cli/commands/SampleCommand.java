package dev.lpc.cli.commands;

import dev.lpc.api.Sampling;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Arguments;
import dev.lpc.cli.options.OutputFile;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.ProcessSource;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.formats.shots.ShotFormat;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sample",
        description = "Run a process from |0...0>, and write its outcomes or detection events.",
        footer = {
            "  lpc sample bell.stim --shots 1000 --to counts",
            "  lpc sample memory.stim --detectors --shots 1000000 --seed 1 -o events.b8"
        })
public final class SampleCommand implements Subcommand {
    @Option(
            names = "--shots",
            paramLabel = "N",
            converter = Arguments.ToCount.class,
            description = "How many times to run it (1).")
    long shots = 1;

    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = Arguments.ToSeed.class,
            description = "Gives the same shots each time. Without it, each run differs.")
    @Nullable
    Long seed;

    @Option(names = "--detectors", description = "Write the detection events, then the flips of the observables.")
    boolean detectors;

    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = Arguments.ShotFormats.class,
            completionCandidates = Arguments.ShotFormats.class,
            description = "The output's format: ${COMPLETION-CANDIDATES}. The default follows the extension of OUT,"
                    + " else values.")
    @Nullable
    ShotFormat to;

    @Mixin
    OutputFile output = new OutputFile();

    @Mixin
    ProcessSource source = new ProcessSource();

    @Override
    public boolean take(PlainWords words) {
        shots = words.value("--shots").map(new Arguments.ToCount()::convert).orElse(shots);
        seed = words.value("--seed").map(new Arguments.ToSeed()::convert).orElse(null);
        detectors = words.flag("--detectors");
        to = words.value("--to").map(new Arguments.ShotFormats()::convert).orElse(null);
        output.take(words);
        return source.take(words);
    }

    @Override
    public void run(Session session) {
        ShotFormat format = Optional.ofNullable(to)
                .or(() -> output.extension().flatMap(ShotFormat::named))
                .orElse(ShotFormat.VALUES);
        Sampling sampling =
                source.pipeline(session).sampling(source.input(session), detectors, output.replaced(session));
        long start = seed == null ? new SplittableRandom().nextLong() : seed;
        session.output().writeBytes(output.name, sampling.bytes(shots, start, format));
    }
}
