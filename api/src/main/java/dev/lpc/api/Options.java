package dev.lpc.api;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.eval.Limits;
import dev.lpc.files.FileStore;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.synthesis.Synthesizer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The settings of an {@link Lpc}. They are changed only on their way into a new one. */
final class Options implements Cloneable {
    @Nullable
    Dimension dimension;

    FileStore files = FileStore.onDisk(Path.of(""));
    Limits limits = Limits.DEFAULT;
    Synthesizer synthesizer = Synthesizer.standard();

    /** The name of a shape, or a file of edges. It is read only when there is a search. */
    @Nullable
    Input device;

    boolean free;
    boolean keepsGates;
    boolean keepsMeasurements;
    boolean keepsBarriers;
    boolean keepsDetectors = true;
    boolean findsDetectors;
    NoiseChoice noise = NoiseChoice.AS_WRITTEN;
    String region = "";
    int width = WriteOptions.DEFAULT.width();
    Consumer<Diagnostic> listener = diagnostic -> {};
    Consumer<String> remarks = line -> {};

    /** How much of a circuit file to read, for a call that takes a Clifford or a process. */
    Extent extent() {
        if (keepsMeasurements || findsDetectors || !noise.equals(NoiseChoice.AS_WRITTEN)) return Extent.WHOLE;
        return keepsBarriers || keepsGates ? Extent.WITH_BARRIERS : Extent.CLIFFORD_OR_WHOLE;
    }

    Options changed(Consumer<Options> change) {
        try {
            Options copy = (Options) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
