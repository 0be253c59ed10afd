package dev.lpc.cli;

import dev.lpc.circuit.Circuit;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes a Clifford, and the writing that they govern. */
final class OutputOptions {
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
    CircuitOptions synthesis = new CircuitOptions();

    @Option(names = "--stats", description = "Show qudits, gate counts and depth on standard error.")
    boolean stats;

    void write(Input.Data data, Session session) {
        if (session.disk().wasReadAsProgram(file)) {
            throw new UsageException(
                    "the output would replace " + file + ", which is part of the program", "Give `-o` another file.");
        }
        Format format = to != null ? to : Format.ofFileName(file).orElse(Format.CIRCUIT);
        format.requireWritable(data.content().dimension(), data.origin());
        Circuit circuit = format.needsCircuit() || stats ? synthesis.circuitFor(data, format, session) : null;
        if (circuit != null) format.requireWritable(circuit, data.origin());
        Content content = circuit != null && format.needsCircuit() ? Content.of(circuit) : data.content();
        session.output().write(file, out -> format.write(content, out));
        if (circuit != null && stats) session.reporter().print(statistics(circuit), ExitStatus.DONE);
    }

    private static String statistics(Circuit circuit) {
        return "qudits: " + circuit.qudits() + "\n"
                + "gates: " + circuit.size() + "\n"
                + "two-qudit gates: " + circuit.twoQuditGates() + "\n"
                + "two-qudit depth: " + circuit.twoQuditDepth() + "\n";
    }
}
