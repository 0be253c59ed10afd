package dev.lpc.cli.commands;

import dev.lpc.api.Destination;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.OutputOptions;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.ProcessSource;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.formats.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compile",
        description = "Write a Clifford or a process as a verified circuit, a tableau or a picture.",
        footer = {
            "  lpc compile examples/steane.lpc --to stim",
            "  lpc compile examples/steane.lpc:logicalH -o logical-h.qasm",
            "  lpc compile examples/steane.lpc --to text",
            "  lpc compile examples/ladder.lpc -d 5 -e 'ladder @8' --stats",
            "  lpc compile slow.qasm --effort best --minimize depth --entangler cz",
            "  lpc compile mine.stim --no-optimize -o mine.svg",
            "  lpc compile -e 'cz . (qft ** qft)' | lpc compile - --to tableau"
        })
public final class CompileCommand implements Subcommand {
    @Mixin
    OutputOptions output = new OutputOptions();

    @Option(names = "--no-optimize", description = "Keep the gates of a circuit file, to draw or convert it.")
    boolean keepGates;

    @Option(names = "--keep-barriers", description = "Keep a Clifford circuit's barriers, and move no gate across one.")
    boolean keepBarriers;

    @Option(names = "--keep-measurements", description = "Keep the resets and measurements around a Clifford circuit.")
    boolean keepMeasurements;

    @Option(names = "--no-detectors", description = "Leave out detectors and observables, for a format that has none.")
    boolean noDetectors;

    @Option(
            names = "--region",
            paramLabel = "NAME",
            description = "With --to slices: show the region of a detector or observable, such as D5 or L0.")
    String region = "";

    @Mixin
    ProcessSource source = new ProcessSource();

    @Override
    public boolean take(PlainWords words) {
        output.take(words);
        return source.take(words);
    }

    @Override
    public void run(Session session) {
        if (keepGates && output.search.restrictGates()) {
            throw new UsageException(
                    "`--coupling` and `--entangler` change gates, and `--no-optimize` keeps them",
                    "Leave out `--no-optimize`.");
        }
        Destination destination = output.destination(session);
        if (!region.isEmpty() && destination.format() != Format.SLICES) {
            throw new UsageException("only time slices can show a region", "Add `--to slices`.");
        }
        output.pipeline(
                        source.compiler()
                                .withKeptMeasurements(keepMeasurements)
                                .withKeptBarriers(keepBarriers)
                                .withKeptDetectors(!noDetectors)
                                .withRegion(region),
                        session)
                .withKeptGates(keepGates)
                .compile(source.input(session), destination)
                .ifPresent(circuit -> output.showStatistics(circuit, session));
    }
}
