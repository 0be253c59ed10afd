package dev.lpc.cli.options;

import dev.lpc.api.Destination;
import dev.lpc.api.Lpc;
import dev.lpc.api.Pipeline;
import dev.lpc.circuit.Circuit;
import dev.lpc.cli.io.ExitStatus;
import dev.lpc.cli.io.Session;
import dev.lpc.formats.Format;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes a Clifford. */
public final class OutputOptions {
    @Option(
            names = "--to",
            paramLabel = "FORMAT",
            converter = Arguments.OutputFormats.class,
            completionCandidates = Arguments.OutputFormats.class,
            description = "The output's format: ${COMPLETION-CANDIDATES}. The default follows the extension of OUT,"
                    + " else circuit.")
    @Nullable
    Format to;

    @Mixin
    OutputFile output = new OutputFile();

    @Mixin
    public SearchOptions search = new SearchOptions();

    @Option(names = "--stats", description = "Show qudits, gate counts and depth on standard error.")
    boolean stats;

    public void take(PlainWords words) {
        to = words.value("--to").map(new Arguments.OutputFormats()::convert).orElse(null);
        output.take(words);
    }

    public Pipeline pipeline(Lpc lpc, Session session) {
        // Asking a terminal for its width takes time.
        return search.pipeline(
                to == Format.TEXT ? lpc.withTextWidth(session.output().width(output.name)) : lpc, session);
    }

    public Destination destination(Session session) {
        String file = output.name;
        Optional<Format> chosen = Optional.ofNullable(to).or(() -> Format.ofFileName(file));
        if (chosen.isEmpty() && file.contains(".")) MisleadingName.warning(file).ifPresent(session.reporter()::report);
        return new Destination(
                chosen.orElse(Format.CIRCUIT),
                output.replaced(session),
                stats,
                text -> session.output().write(file, text));
    }

    /** Shows a circuit's size, if that was asked for. */
    public void showStatistics(Circuit circuit, Session session) {
        if (!stats) return;
        String lines = "qudits: " + circuit.qudits() + "\n"
                + "gates: " + circuit.size() + "\n"
                + "two-qudit gates: " + circuit.twoQuditGates() + "\n"
                + "two-qudit depth: " + circuit.twoQuditDepth() + "\n";
        session.reporter().print(lines, ExitStatus.DONE);
    }
}
