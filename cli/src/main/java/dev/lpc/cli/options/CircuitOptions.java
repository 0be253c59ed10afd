package dev.lpc.cli.options;

import dev.lpc.circuit.Circuit;
import dev.lpc.cli.io.Progress;
import dev.lpc.cli.io.Session;
import dev.lpc.diagnostic.Span;
import dev.lpc.driver.Translation;
import dev.lpc.formats.Format;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Connectivity;
import dev.lpc.synthesis.options.ConnectivityException;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.options.Objective;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that govern synthesis. */
public final class CircuitOptions {
    @Option(
            names = "--effort",
            paramLabel = "LEVEL",
            converter = Arguments.ToEffort.class,
            description = "How long to search: fast, normal (the default, seconds) or best (up to minutes).")
    Effort effort = Effort.NORMAL;

    @Option(
            names = "--minimize",
            paramLabel = "WHAT",
            converter = Arguments.ToObjective.class,
            description = "Two-qudit gates (the default) or two-qudit depth.")
    Objective objective = Objective.GATES;

    @Option(
            names = "--coupling",
            paramLabel = "DEVICE",
            description = "The only pairs that gates may couple: line, ring, grid:RxC, or a file with one edge a line.")
    @Nullable
    public String coupling;

    @Option(
            names = "--entangler",
            paramLabel = "GATE",
            converter = Arguments.ToEntangler.class,
            description = "The only two-qudit gate to use: sum (CNOT on qubits) or cz.")
    public Entangler entangler = Entangler.ANY;

    @Option(
            names = "--free",
            description = "For a partial definition: choose the images that are not written so as to save gates.")
    boolean free;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Arguments.ToSeed.class,
            description = "The seed of the search (0). Another may find another circuit.")
    public long seed;

    Translation translation(Input.Data data, Format format) {
        return new Translation(data.content(), format, free);
    }

    /** A verified circuit for the content. If there is a choice, it is one that the format can hold. */
    public Circuit circuitFor(Input.Data data, Format format, Session session) {
        return search(data.origin(), session, translation(data, format)::circuit);
    }

    /** Runs a search with these settings and a progress bar. A device that will not do is blamed on the origin. */
    public <T> T search(Span origin, Session session, Function<Synthesizer, T> search) {
        Connectivity device = coupling == null ? null : Devices.named(coupling, session.disk());
        try (Progress progress = session.reporter().progress()) {
            Synthesizer anywhere = Synthesizer.standard()
                    .withEffort(effort)
                    .withObjective(objective)
                    .withEntangler(entangler)
                    .withSeed(seed)
                    .withProgress(progress);
            return search.apply(device == null ? anywhere : anywhere.withConnectivity(device));
        } catch (ConnectivityException e) {
            throw Translation.unfitDevice(e, origin);
        }
    }
}
