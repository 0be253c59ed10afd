package dev.lpc.cli.options;

import dev.lpc.cli.io.Session;
import picocli.CommandLine.Mixin;

/** The options of every command whose input is a SOURCE. */
public final class InputOptions extends ProgramOptions {
    @Mixin
    public FromOption from = new FromOption();

    /** Reads a SOURCE in the format that {@code --from} names, if it is given. */
    public Input open(String argument, Session session) {
        return open(argument, from.format, session);
    }
}
