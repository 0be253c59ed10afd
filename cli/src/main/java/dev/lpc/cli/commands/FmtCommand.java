package dev.lpc.cli.commands;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "fmt", description = "Lay out programs in the standard way.")
public final class FmtCommand implements Subcommand {
    @Override
    public void run(Session session) {
        throw new UsageException("`fmt` is not in this build", null);
    }
}
