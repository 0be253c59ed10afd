package dev.lpc.cli.repl;

import dev.lpc.cli.io.Environment;
import dev.lpc.cli.io.Session;
import dev.lpc.cli.options.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;

@CommandLine.Command(
        name = "repl",
        description = "Define and evaluate at a prompt.",
        footer = {"  lpc repl", "  lpc repl examples/ladder.lpc -d 3", "  echo ':draw swap @Pauli @Pauli' | lpc repl"})
public final class ReplCommand implements Subcommand {
    /** The parser runs on this thread, and deep nesting takes more stack than the first thread has. */
    private static final long STACK_BYTES = 64L << 20;

    @Mixin
    Options options = new Options();

    @Override
    public void run(Session session) {
        Thread prompt =
                new Thread(null, () -> session.reporter().attempt(() -> converse(session)), "lpc-prompt", STACK_BYTES);
        prompt.start();
        try {
            prompt.join();
        } catch (InterruptedException e) {
            prompt.interrupt();
            Thread.currentThread().interrupt();
        }
    }

    private void converse(Session session) {
        Environment environment = session.environment();
        if (environment.in().equals(System.in) && isTerminal() && LineEditor.runOnSystemTerminal(environment, options))
            return;
        Interpreter interpreter = new Interpreter(environment, options, false);
        if (interpreter.start()) Script.run(interpreter, environment.in());
        session.reporter().conclude(interpreter.status());
    }

    /** From Java 22 to 24 there is a console even for a pipe. JLine then finds no terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        return System.console() != null;
    }
}
