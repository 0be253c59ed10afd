package dev.lpc.cli.lsp;

import dev.lpc.cli.io.Session;
import dev.lpc.cli.io.UsageException;
import dev.lpc.cli.options.Subcommand;
import picocli.CommandLine.Command;

@Command(name = "lsp", description = "Serve an editor on standard input and output.")
public final class LspCommand implements Subcommand {
    @Override
    public void run(Session session) {
        throw new UsageException("`lsp` is not in this build", null);
    }
}
