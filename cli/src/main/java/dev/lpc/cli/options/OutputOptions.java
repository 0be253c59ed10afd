package dev.lpc.cli.options;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.cli.io.ExitStatus;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.diagnostic.Span;
import dev.lpc.driver.Translation;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.synthesis.options.Entangler;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes a Clifford, and the writing that they govern. */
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file, which is replaced only on success.")
    String file = "-";

    @Mixin
    public CircuitOptions synthesis = new CircuitOptions();

    @Option(names = "--stats", description = "Show qudits, gate counts and depth on standard error.")
    boolean stats;

    public void write(Input.Data data, Session session) {
        Format format = format(data.content().dimension(), data.origin(), session);
        Translation translation = synthesis.translation(data, format);
        Circuit circuit = translation.needsCircuit() || stats ? synthesis.circuitFor(data, format, session) : null;
        if (circuit != null) format.requireWritable(circuit, data.origin());
        Content result = circuit == null ? data.content() : translation.result(circuit);
        emit(result, circuit, format, data.provenance(), session);
    }

    /** Writes a circuit file's own gates, with no search. */
    public void writeGivenCircuit(Input.Data data, Session session) {
        if (synthesis.coupling != null || synthesis.entangler != Entangler.ANY) {
            throw new UsageException(
                    "`--coupling` and `--entangler` change gates, and `--no-optimize` keeps them",
                    "Leave out `--no-optimize`.");
        }
        Circuit circuit = data.content()
                .asCircuit()
                .orElseThrow(() -> new UsageException(
                        "`--no-optimize` needs a circuit file, of at most 2^22 gates",
                        "Leave it out. `--effort fast` makes the search short."));
        Format format = format(circuit.dimension(), data.origin(), session);
        if (format.needsCircuit()) format.requireWritable(circuit, data.origin());
        emit(data.content(), circuit, format, data.provenance(), session);
    }

    /** The format to write. It makes the checks that should come before the work of a search. */
    public Format format(Dimension dimension, Span origin, Session session) {
        if (synthesis.coupling != null) Devices.protect(synthesis.coupling, session.disk());
        Optional<String> role = session.disk().role(file);
        if (role.isPresent()) {
            throw new UsageException(
                    "the output would replace " + file + ", which is " + role.get(), "Give `-o` another file.");
        }
        Optional<Format> chosen = Optional.ofNullable(to).or(() -> Format.ofFileName(file));
        if (chosen.isEmpty() && file.contains(".")) MisleadingName.warning(file).ifPresent(session.reporter()::report);
        Format format = chosen.orElse(Format.CIRCUIT);
        format.requireWritable(dimension, origin);
        return format;
    }

    /** Writes the result, and on request the size of the circuit behind it. */
    public void emit(Content content, @Nullable Circuit circuit, Format format, Provenance from, Session session) {
        // Asking a terminal for its width takes time.
        int width = format == Format.TEXT ? session.output().width(file) : WriteOptions.DEFAULT.width();
        session.output().write(file, out -> format.write(content, new WriteOptions(width, from), out));
        if (circuit != null && stats) session.reporter().print(statistics(circuit), ExitStatus.DONE);
    }

    private static String statistics(Circuit circuit) {
        return "qudits: " + circuit.qudits() + "\n"
                + "gates: " + circuit.size() + "\n"
                + "two-qudit gates: " + circuit.twoQuditGates() + "\n"
                + "two-qudit depth: " + circuit.twoQuditDepth() + "\n";
    }
}
