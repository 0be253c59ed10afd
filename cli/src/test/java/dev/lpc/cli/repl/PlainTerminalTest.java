package dev.lpc.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.cli.Shell;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picocli.CommandLine;

@Timeout(120)
class PlainTerminalTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void promptsForEachLineAndSurvivesCtrlC() throws IOException, InterruptedException {
        Pipe pipe = Pipe.open();
        ReplOptions options = new ReplOptions();
        new CommandLine(options).parseArgs("--max-steps", String.valueOf(Long.MAX_VALUE));
        PlainTerminal terminal = new PlainTerminal(
                Shell.environment(Path.of(""), Channels.newInputStream(pipe.source()), screen, screen), options);
        Thread prompt = new Thread(terminal::run);
        prompt.start();
        try (OutputStream keys = Channels.newOutputStream(pipe.sink())) {
            keys.write("spin n = if n < 0 then 7 else spin n\n1 +\n".getBytes(UTF_8));
            awaitScreen("lpc> lpc> ...> ");
            terminal.pressCtrlC(prompt);
            keys.write("spin 0\nspin (-1)\n".getBytes(UTF_8));
            while (!PromptInterruptionTest.isRunning("Queries")) Thread.sleep(1);
            terminal.pressCtrlC(prompt);
        }
        prompt.join();
        assertThat(screen.toString(UTF_8))
                .isEqualTo(PromptSession.greeting() + "\nlpc> lpc> ...> \nlpc> \nInterrupted.\nlpc> 7\nlpc> \n");
    }

    private void awaitScreen(String end) throws InterruptedException {
        while (!screen.toString(UTF_8).endsWith(end)) Thread.sleep(1);
    }
}
