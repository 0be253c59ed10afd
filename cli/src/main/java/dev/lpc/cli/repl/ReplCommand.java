package dev.lpc.cli.repl;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "repl", description = "Define and evaluate at a prompt.")
public final class ReplCommand implements Subcommand {
    @Override
    public void run(Session session) {
        throw new UsageException("`repl` is not in this build", null);
    }
}
