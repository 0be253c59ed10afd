package dev.lpc.cli.commands;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.ProcessSource;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.synthesis.options.Effort;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "distance",
        description = "Find the fewest faults that change an observable and no detector.",
        footer = {"  lpc distance memory.stim", "  lpc distance memory.circuit --noise uniform:0.001 --effort best"})
public final class DistanceCommand implements Subcommand {
    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            description = "How long to search: fast, normal (the default, seconds) or best (up to minutes).")
    Effort effort = Effort.NORMAL;

    @Mixin
    ProcessSource source = new ProcessSource();

    @Override
    public void run(Session session) {
        session.output()
                .println(source.pipeline(session)
                        .distance(source.input(session), effort)
                        .toString());
    }
}
