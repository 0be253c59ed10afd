package dev.lpc.types;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Source;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;

/** How {@code import} and {@code load} reach other files. A path is relative to the source that names it. */
public interface SourceFiles {
    /** The text of a file. The same file gives the same object. */
    Source source(Source from, String path) throws IOException;

    /** The Clifford in a circuit or tableau file. A fault in the file is a {@link DiagnosticException}. */
    Clifford load(Source from, String path, Dimension dimension) throws IOException;

    /** The same file with all of its steps. */
    default QuantumProcess loadProcess(Source from, String path, Dimension dimension) throws IOException {
        throw new IOException("no process can be loaded here");
    }

    /** Whether a source lies in a folder. The paths in one that does not are relative to the working folder. */
    default boolean isFile(Source source) {
        return true;
    }
}
