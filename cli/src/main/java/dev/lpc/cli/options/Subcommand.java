package dev.lpc.cli.options;

import dev.lpc.cli.io.Session;

/** A command such as {@code lpc check}. Picocli fills in its options; what it reports decides the exit status. */
public interface Subcommand {
    void run(Session session);

    /** Fills in the options that are common enough to be read without picocli, and says whether it may run with them. */
    default boolean take(PlainWords words) {
        return false;
    }
}
