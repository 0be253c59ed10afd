package dev.lpc.cli.code;

import dev.lpc.circuit.Circuit;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.OutputOptions;
import dev.lpc.cli.options.Subcommand;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.syndrome.Syndromes;
import dev.lpc.formats.Format;
import dev.lpc.formats.codes.CodeFile;
import dev.lpc.formats.spi.Content;
import dev.lpc.synthesis.Synthesizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "syndrome",
        description = "Write the circuit that copies each generator's eigenvalue to an ancilla.",
        footer = {
            "  lpc code syndrome steane.txt --measure --to stim",
            "  lpc code syndrome --hx hx.mtx --hz hz.mtx --entangler cz --stats"
        })
final class SyndromeCommand implements Subcommand {
    @Option(names = "--measure", description = "Reset the ancillas at the start and measure them at the end.")
    boolean measure;

    @Option(
            names = "--optimize",
            description = "Search for a smaller circuit, whose gates need not join an ancilla to its generator's"
                    + " qudits. --effort and --minimize govern this search, and --coupling implies it.")
    boolean optimize;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    CodeOptions code = new CodeOptions();

    @Override
    public void run(Session session) {
        CodeFile file = code.read(session);
        Format format = output.format(file.code().dimension(), file.origin(), session);
        if (measure) requireMeasurements(format, file.code());
        Circuit circuit = output.synthesis.search(file.origin(), session, settings -> circuit(file.code(), settings));
        format.requireWritable(circuit, file.origin());
        int measured = measure ? file.code().generators().size() : 0;
        output.emit(
                new Content.Gates(circuit, measured), circuit, format, code.provenance("Syndrome circuit"), session);
    }

    private Circuit circuit(StabilizerCode checked, Synthesizer synthesizer) {
        Circuit direct = Syndromes.circuit(checked, output.synthesis.entangler, output.synthesis.seed);
        return optimize || output.synthesis.coupling != null ? synthesizer.optimize(direct) : direct;
    }

    private static void requireMeasurements(Format format, StabilizerCode checked) {
        if (format.canMeasure()) return;
        String able = String.join(", ", Format.ids(other -> other.canMeasure() && other.canWrite(checked.dimension())));
        throw new UsageException(
                "the `" + format.id() + "` format has no measurements",
                "With `--measure`, give `--to` one of " + able + ".");
    }
}
