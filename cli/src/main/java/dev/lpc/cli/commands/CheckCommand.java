package dev.lpc.cli.commands;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.FromOption;
import dev.lpc.cli.options.PlainWords;
import dev.lpc.cli.options.ProgramOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.lang.Proofs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check types, Cliffords, assertions and detectors, and report every error.",
        footer = {
            "  lpc check examples/tour.lpc examples/steane.lpc",
            "  lpc check examples/five-qudit.lpc -d 6 --verbose"
        })
public final class CheckCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A program, circuit or tableau; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            description = "Print how each Clifford definition was checked.")
    boolean verbose;

    @Option(names = "--strict", description = "Reject a definition that can only be checked at each use.")
    boolean strict;

    @Mixin
    ProgramOptions program = new ProgramOptions();

    @Mixin
    FromOption from = new FromOption();

    @Override
    public boolean take(PlainWords words) {
        program.take(words);
        files = words.operands();
        return !files.isEmpty();
    }

    @Override
    public void run(Session session) {
        for (String file : files) session.reporter().attempt(() -> check(file, session));
    }

    private void check(String file, Session session) {
        Proofs proofs = strict ? Proofs.REQUIRED : verbose ? Proofs.REPORTED : Proofs.SKIPPED;
        Optional<List<String>> statuses =
                session.pipeline(program.compiler()).check(from.source(file, session), proofs);
        if (!verbose || statuses.isEmpty()) return;
        if (files.size() > 1) session.output().println("-- " + file);
        statuses.get().forEach(session.output()::println);
    }
}
