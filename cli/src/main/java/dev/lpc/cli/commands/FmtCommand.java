package dev.lpc.cli.commands;

import dev.lpc.cli.io.Disk;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.formats.Format;
import dev.lpc.formats.text.SavedText;
import dev.lpc.formats.text.Text;
import dev.lpc.layout.Formatted;
import dev.lpc.layout.Formatter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fmt",
        description = "Lay out programs in the standard way.",
        footer = {"  lpc fmt examples/tour.lpc", "  lpc fmt --check examples"})
public final class FmtCommand implements Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A program to rewrite, or a folder of them; - formats standard input to standard output.")
    List<String> files = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing. Name the files that would change, and exit 1 if any.")
    boolean check;

    @Override
    public void run(Session session) {
        for (String file : ProgramFiles.named(files, session)) {
            session.reporter().attempt(() -> format(file, session));
        }
    }

    private void format(String file, Session session) {
        boolean filters = file.equals(Disk.STANDARD_INPUT);
        if (!check && !filters) requireReplaceable(file, session);
        SavedText saved = session.disk().readBytes(file, SavedText::read);
        Source source = saved.source();
        refuseOther(Format.ofFileName(file), source);
        Formatted formatted = Formatter.format(source);
        if (formatted.text().isEmpty()) {
            refuseOther(Format.detect(Text.of(source.name(), source.text())), source);
            formatted.diagnostics().forEach(session.reporter()::report);
            return;
        }
        String text = formatted.text().get();
        boolean changes = !text.equals(source.text());
        if (check && changes) {
            session.output().println(source.name());
            session.reporter().answerNo();
        } else if (!check && (changes || filters)) {
            session.output().write(file, saved.respaced(text));
        }
    }

    private static void requireReplaceable(String file, Session session) {
        if (session.disk().exists(file)
                && !Files.isRegularFile(session.environment().folder().resolve(file))) {
            throw new UsageException(
                    "cannot rewrite " + file + ": it is a pipe or a device",
                    "`lpc fmt -` formats standard input to standard output.");
        }
    }

    private static void refuseOther(Optional<Format> format, Source source) {
        if (format.isEmpty() || format.get() == Format.LPC) return;
        String message = "this is a `" + format.get().id() + "` file, and `fmt` lays out only programs";
        throw new DiagnosticException(Diagnostic.error(Kind.INPUT, source.span(0, 0), message));
    }
}
