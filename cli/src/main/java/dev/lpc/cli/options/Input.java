package dev.lpc.cli.options;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import org.jspecify.annotations.Nullable;

/** What a SOURCE argument turned out to hold. */
public sealed interface Input {
    /** A program, and the name after the colon in {@code FILE.lpc:NAME}. */
    record Code(Source source, @Nullable String name) implements Input {
        /** For a command that is given no file: the prelude alone. */
        public static Code none() {
            return new Code(Source.of("<no file>", ""), null);
        }
    }

    /** A Clifford, and the place to blame for what concerns it as a whole. */
    record Data(Content content, Span origin) implements Input {}
}
