package dev.lpc.cli.commands;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Input;
import dev.lpc.cli.options.InputOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.driver.Compilation;
import dev.lpc.lang.Program;
import dev.lpc.lang.Proofs;
import dev.lpc.lang.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Check types, Cliffords and assertions, and report every error.",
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
    InputOptions input = new InputOptions();

    /** The command for {@code check FILE…} alone. It is run at every save, and parsing options would double its time. */
    public static Optional<CheckCommand> withoutOptions(List<String> words) {
        if (words.size() < 2
                || !words.get(0).equals("check")
                || words.stream().anyMatch(word -> word.startsWith("-"))) {
            return Optional.empty();
        }
        CheckCommand command = new CheckCommand();
        command.files = words.subList(1, words.size());
        return Optional.of(command);
    }

    @Override
    public void run(Session session) {
        for (String file : files) session.reporter().attempt(() -> check(file, session));
    }

    private void check(String file, Session session) {
        // A circuit or tableau is checked by reading it.
        if (!(input.open(file, session) instanceof Input.Code code)) return;
        Program program = input.read(code, session);
        Report report = program.check(strict ? Proofs.REQUIRED : verbose ? Proofs.REPORTED : Proofs.SKIPPED);
        if (session.reporter().accepts(report.diagnostics()) && code.name() != null) {
            program.evaluate(Compilation.expression(code.name())).diagnostics().forEach(session.reporter()::report);
        }
        if (verbose) {
            if (files.size() > 1) session.output().println("-- " + file);
            report.statuses().forEach(session.output()::println);
        }
    }
}
