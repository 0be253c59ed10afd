package dev.lpc.cli.options;

import dev.lpc.api.Lpc;
import dev.lpc.diagnostic.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a source's noise. */
public final class NoiseOptions {
    @Option(names = "--noiseless", description = "Leave out the source's own noise.")
    boolean isNoiseless;

    @Option(names = "--noise", paramLabel = "MODEL", description = "Add noise by layers: uniform:P or si1000:P.")
    @Nullable
    String model;

    public Lpc applyTo(Lpc lpc) {
        try {
            return (model == null ? lpc : lpc.withNoiseModel(model)).withNoise(!isNoiseless);
        } catch (IllegalArgumentException wrong) {
            throw new UsageException("in `--noise`, " + wrong.getMessage(), null);
        }
    }
}
