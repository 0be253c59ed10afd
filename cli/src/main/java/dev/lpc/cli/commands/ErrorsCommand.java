package dev.lpc.cli.commands;

import dev.lpc.api.DetectorErrorModel;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.OutputFile;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.ProcessSource;
import dev.lpc.cli.options.Subcommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "errors",
        description = "Write what noise does to detectors and observables, for a decoder.",
        footer = {"  lpc errors memory.stim --decompose -o memory.dem"})
public final class ErrorsCommand implements Subcommand {
    @Option(names = "--decompose", description = "Split each error into parts with one or two detectors, for matching.")
    boolean decomposes;

    @Mixin
    OutputFile output = new OutputFile();

    @Mixin
    ProcessSource source = new ProcessSource();

    @Override
    public boolean take(PlainWords words) {
        decomposes = words.flag("--decompose");
        output.take(words);
        return source.take(words);
    }

    @Override
    public void run(Session session) {
        DetectorErrorModel model =
                source.pipeline(session).errors(source.input(session), decomposes, output.replaced(session));
        session.output().writeBytes(output.name, model::write);
    }
}
