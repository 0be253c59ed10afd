package dev.lpc.cli.repl;

import dev.lpc.cli.options.CircuitOptions;
import dev.lpc.cli.options.InputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What the command line says about a session. */
final class Options {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "A program to load, or a circuit or tableau to call main.")
    @Nullable
    String file;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    CircuitOptions synthesis = new CircuitOptions();
}
