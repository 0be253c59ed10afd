package dev.lpc.cli;

/** A command such as {@code lpc check}. Picocli fills in its options; what it reports decides the exit status. */
interface Subcommand {
    void run(Session session);
}
