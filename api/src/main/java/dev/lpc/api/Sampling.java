package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.files.Replacement;
import dev.lpc.formats.shots.ShotFormat;
import dev.lpc.process.sample.ShotSampler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Draws shots of a process from |0…0>. A shot is a row of values in 0 … d-1. A seed gives the same shots on any number of
 * cores, but another release may draw others. Immutable.
 */
public final class Sampling {
    private final ShotSampler sampler;
    private final Options options;

    Sampling(ShotSampler sampler, Options options) {
        this.sampler = sampler;
        this.options = options;
    }

    static Diagnostic emptyShots(Span source, boolean ofDetectors) {
        String lack = ofDetectors ? "has no detector or observable" : "measures nothing";
        return Diagnostic.warning(Kind.INPUT, source, "this source " + lack + ", so its shots are empty")
                .withHint(
                        ofDetectors
                                ? "Leave out `--detectors` to get the outcomes."
                                : "Only measurements are sampled, so end it with some.");
    }

    /** The number of values in a shot. */
    public int width() {
        return sampler.width();
    }

    /** How many of those are detection events. They come first, and the rest are flips of observables. */
    public int detectors() {
        return sampler.detectors();
    }

    /** The shots, one row each. */
    public int[][] shots(int count, long seed) {
        List<int[]> rows = new ArrayList<>();
        forEach(count, seed, rows::add);
        return rows.toArray(int[][]::new);
    }

    /** Hands on each shot in order, in memory that does not grow with their number. */
    public void forEach(long count, long seed, Consumer<int[]> each) {
        requireCount(count);
        Call.run(options, call -> {
            sampler.forEachShot(count, seed, shot -> each.accept(shot.clone()));
            return count;
        });
    }

    /**
     * Writes the bytes of {@code lpc sample --to FORMAT}, and leaves the stream open.
     *
     * @throws LpcException if there is no such format, or it cannot hold these shots
     */
    public void write(long count, long seed, String format, OutputStream out) throws IOException {
        requireCount(count);
        try {
            Call.run(options, call -> {
                ShotFormat named = ShotFormat.named(format)
                        .orElseThrow(() -> new UsageException("shots have no format `" + format + "`", null));
                try {
                    bytes(count, seed, named).writeTo(out);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                return count;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /**
     * What writes the shots, once the format is known to hold them.
     *
     * @hidden
     */
    @Internal
    public Replacement.Bytes bytes(long count, long seed, ShotFormat format) {
        format.requireWritable(sampler, count);
        return out -> format.write(sampler, count, seed, out);
    }

    private static void requireCount(long count) {
        if (count < 0) throw new IllegalArgumentException("there cannot be " + count + " shots");
    }
}
