package dev.lpc.cli.options;

import dev.lpc.algebra.Dimension;
import dev.lpc.api.Lpc;
import dev.lpc.eval.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that may read a program. */
public final class ProgramOptions {
    @Option(
            names = {"-d", "--dimension"},
            paramLabel = "D",
            description = "The dimension of a qudit, from 2 to 2^30. The default is the file's own, else 2.")
    @Nullable
    public Dimension dimension;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            converter = Arguments.ToLongLimit.class,
            description = "Stop a program after N steps (${DEFAULT-VALUE}).")
    long maxSteps = Limits.DEFAULT.steps();

    @Option(
            names = "--max-depth",
            paramLabel = "N",
            converter = Arguments.ToIntLimit.class,
            description = "Stop a program whose calls nest N deep (${DEFAULT-VALUE}).")
    int maxDepth = Limits.DEFAULT.depth();

    @Option(
            names = "--max-qudits",
            paramLabel = "N",
            converter = Arguments.ToIntLimit.class,
            description = "Stop a program that needs more than N qudits (${DEFAULT-VALUE}).")
    int maxQudits = Limits.DEFAULT.qudits();

    public void take(PlainWords words) {
        dimension = words.value("-d").map(Arguments::dimension).orElse(null);
    }

    public Lpc compiler() {
        Lpc limited =
                Lpc.standard().withMaxSteps(maxSteps).withMaxDepth(maxDepth).withMaxQudits(maxQudits);
        return dimension == null ? limited : limited.withDimension(dimension);
    }

    public Limits limits() {
        return new Limits(maxSteps, maxDepth, maxQudits);
    }
}
