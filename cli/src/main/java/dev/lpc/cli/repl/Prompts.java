package dev.lpc.cli.repl;

import dev.lpc.cli.io.Version;

/** What a terminal shows to ask for input. */
final class Prompts {
    static final String FIRST = "lpc> ";
    static final String FURTHER = "...> ";

    private Prompts() {}

    static String greeting() {
        return Version.text() + ". Enter :help for help, or Ctrl-D to leave.";
    }
}
