package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes one format. Every command creates every writer, so a writer does no work until asked. */
public interface FormatWriter {
    /** Stands in for the writer of a format that is only read. */
    FormatWriter NONE = new FormatWriter() {
        @Override
        public Optional<String> obstacle(Dimension dimension) {
            return Optional.of("lpc only reads this format");
        }

        @Override
        public void write(Content content, Appendable out) {
            throw new IllegalArgumentException("this format is only read");
        }
    };

    /** Why this format cannot express a dimension, as a clause for users; empty if it can. */
    default Optional<String> obstacle(Dimension dimension) {
        return Optional.empty();
    }

    /** Why this format cannot express one circuit of a dimension that it has, as a clause for users; empty if it can. */
    default Optional<String> obstacle(Circuit circuit) {
        return Optional.empty();
    }

    /** The first step that this format cannot express, in a process of a dimension that it has. */
    default Optional<StepObstacle> obstacle(QuantumProcess process) {
        return Optional.empty();
    }

    /** The first step of each kind that is written with something left out, such as its tag. No meaning is lost. */
    default List<StepObstacle> omissions(QuantumProcess process) {
        return List.of();
    }

    /** Writes whole lines, each ended by {@code \n}. The content has no {@link #obstacle}. */
    void write(Content content, Appendable out) throws IOException;

    /** The same, for a format that the options bear on. */
    default void write(Content content, WriteOptions options, Appendable out) throws IOException {
        write(content, out);
    }
}
