package dev.lpc.formats.spi;

import dev.lpc.formats.text.Text;
import java.io.IOException;

/** Reads one format. Every command creates every reader, so a reader holds no state and does no work until asked. */
public interface FormatReader {
    /** Whether a text starts as this format does. Looks only at {@link Text#head} or {@link Text#firstLines}. */
    boolean recognizes(Text text);

    /**
     * Reads a text to its end.
     *
     * @throws dev.lpc.diagnostic.DiagnosticException at the first mistake
     */
    Content read(Text text, ReadOptions options) throws IOException;
}
