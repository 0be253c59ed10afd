package dev.lpc.api;

import dev.lpc.algebra.Dimension;
import dev.lpc.eval.Limits;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.synthesis.Synthesizer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link Lpc}. */
record Options(
        @Nullable Dimension dimension, Path folder, Limits limits, Synthesizer synthesizer, boolean free, int width) {
    static final Options STANDARD =
            new Options(null, Path.of(""), Limits.DEFAULT, Synthesizer.standard(), false, WriteOptions.DEFAULT.width());

    Options withDimension(Dimension changed) {
        return new Options(changed, folder, limits, synthesizer, free, width);
    }

    Options withFolder(Path changed) {
        return new Options(dimension, changed, limits, synthesizer, free, width);
    }

    Options withLimits(long steps, int depth, int qudits) {
        long least = Math.min(steps, Math.min(depth, qudits));
        if (least < 1) throw new IllegalArgumentException("a limit must be at least 1, not " + least);
        return new Options(dimension, folder, new Limits(steps, depth, qudits), synthesizer, free, width);
    }

    Options withSynthesizer(Synthesizer changed) {
        return new Options(dimension, folder, limits, changed, free, width);
    }

    Options withFree(boolean changed) {
        return new Options(dimension, folder, limits, synthesizer, changed, width);
    }

    Options withWidth(int changed) {
        if (changed < 1) throw new IllegalArgumentException("a line must have at least 1 character, not " + changed);
        return new Options(dimension, folder, limits, synthesizer, free, changed);
    }

    /** A path in another file system, such as a zip file's, cannot be relative to the folder. */
    Path resolve(Path file) {
        return (file.getFileSystem().equals(folder.getFileSystem()) ? folder.resolve(file) : file).toAbsolutePath();
    }
}
