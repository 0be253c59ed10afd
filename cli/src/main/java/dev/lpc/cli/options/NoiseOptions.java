package dev.lpc.cli.options;

import dev.lpc.api.Lpc;
import picocli.CommandLine.Option;

/** The options that change a source's noise. */
public final class NoiseOptions {
    @Option(names = "--noiseless", description = "Leave out the noise, and nothing else.")
    boolean isNoiseless;

    public Lpc applyTo(Lpc lpc) {
        return lpc.withNoise(!isNoiseless);
    }
}
