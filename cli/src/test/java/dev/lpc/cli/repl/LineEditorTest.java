package dev.lpc.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.cli.Shell;
import dev.lpc.cli.io.Environment;
import dev.lpc.eval.Evaluator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Presses keys on a virtual terminal. */
@Timeout(120)
class LineEditorTest {
    private static final String CTRL_C = "\003";
    private static final String CTRL_D = "\004";
    private static final String NUL = "\0";
    private static final String UP = "\033OA";
    private static final String LEFT = "\033OD";
    /** JLine switches bracketed paste on each time that it starts to read an entry. */
    private static final String READY = "\033[?2004h";

    private final Path folder;
    private Size size = Size.of(80, 24);
    private String waitingKeys = "";

    LineEditorTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void editsCompletesAndPastes() throws IOException, InterruptedException {
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            assertThat(keyboard.enter("hada\tX\r")).isEqualTo("+Z\n");
            assertThat(keyboard.enter("(\\x -> x + 1) 2 -- !!\r")).isEqualTo("3\n");
            assertThat(keyboard.enter("h |^ X ^| = Z" + LEFT + LEFT + "\rh |^ Z ^| = X\r"))
                    .isEmpty();
            assertThat(keyboard.screen.toString(StandardCharsets.UTF_8)).contains("lpc> ", "...> ");
            assertThat(keyboard.enter("\033[200~a = b Y\rb = h\ra\033[201~\r")).isEqualTo("-Y\n");
            assertThat(keyboard.enter("p = q\033\rq = 4\r")).isEmpty();
            assertThat(keyboard.enter(":ty\tp\r")).isEqualTo("p :: Int\n");
        }
    }

    @Test
    void ctrlCDiscardsAnEntryOrStopsAnEvaluation() throws IOException, InterruptedException {
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            keyboard.enter("spin n = if n < 0 then 0 else spin n\r");
            keyboard.press("spin 0 = 1\r");
            while (!keyboard.screen.toString(StandardCharsets.UTF_8).contains("...> ")) Thread.sleep(1);
            assertThat(keyboard.enter(CTRL_C)).isEmpty();
            keyboard.press("spin 0\r");
            while (!PromptInterruptionTest.isRunning(Evaluator.class.getSimpleName())) Thread.sleep(1);
            assertThat(keyboard.enter(CTRL_C)).isEqualTo("\nInterrupted.\n");
            assertThat(keyboard.enter("spin (-1)\r")).isEqualTo("0\n");
        }
    }

    @Test
    void aTerminalWithoutASizeShowsWhatIsTyped() throws IOException, InterruptedException {
        size = Size.of(0, 0);
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            assertThat(keyboard.enter("hada\tX\r")).isEqualTo("+Z\n");
            assertThat(keyboard.screen.toString(StandardCharsets.UTF_8)).contains("lpc> ", "hadamard");
        }
    }

    @Test
    void ctrlDLeavesAnUnfinishedEntry() throws IOException, InterruptedException {
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            assertThat(keyboard.enter("1 +\r" + CTRL_D)).isEmpty();
            assertThat(keyboard.session).isCompleted();
        }
    }

    @Test
    void aNulIsCtrlDOnlyIfItWasTypedAhead() throws IOException, InterruptedException {
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            assertThat(keyboard.enter(NUL + "1\r")).isEqualTo("1\n");
        }
        waitingKeys = NUL;
        try (Keyboard keyboard = new Keyboard(Optional.empty())) {
            keyboard.enter(NUL);
            assertThat(keyboard.session).isCompleted();
        }
    }

    @Test
    void theHistoryOutlastsASession() throws IOException, InterruptedException {
        Optional<Path> history = HistoryFile.prepare(Map.of("XDG_STATE_HOME", folder.toString()), "");
        try (Keyboard keyboard = new Keyboard(history)) {
            keyboard.enter("(\\n ->\rn * 2) 21\r");
        }
        try (Keyboard keyboard = new Keyboard(history)) {
            assertThat(keyboard.enter(UP + "\r")).isEqualTo("42\n");
        }
    }

    @Test
    void theHistoryLiesInTheStateFolderIfThatCanBeWritten() throws IOException {
        assertThat(HistoryFile.prepare(Map.of("XDG_STATE_HOME", "relative"), folder.toString()))
                .contains(folder.resolve(".local/state/lpc/history"));
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(HistoryFile.prepare(Map.of("XDG_STATE_HOME", file.toString()), ""))
                .isEmpty();
    }

    /** A running prompt. Closing it presses Ctrl-D. */
    private final class Keyboard implements AutoCloseable {
        private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
        private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
        private final LineDisciplineTerminal terminal;
        private final CompletableFuture<Void> session;
        private int prompts;

        Keyboard(Optional<Path> history) throws IOException, InterruptedException {
            terminal = new LineDisciplineTerminal("test", "xterm", screen, StandardCharsets.UTF_8);
            terminal.setSize(size);
            ReplOptions options = new ReplOptions();
            new CommandLine(options).parseArgs("--max-steps", String.valueOf(Long.MAX_VALUE));
            InputStream in = new ByteArrayInputStream(waitingKeys.getBytes(StandardCharsets.UTF_8));
            Environment environment = Shell.environment(folder, in, printed, printed);
            session = CompletableFuture.runAsync(
                    new LineEditor(terminal, environment, options, history)::run, task -> new Thread(task).start());
            enter("");
        }

        void press(String keys) throws IOException {
            terminal.processInputBytes(keys.getBytes(StandardCharsets.UTF_8));
        }

        /** What is printed from these keys until the next first prompt. */
        String enter(String keys) throws IOException, InterruptedException {
            printed.reset();
            press(keys);
            prompts++;
            while (!session.isDone()
                    && screen.toString(StandardCharsets.UTF_8).split(Pattern.quote(READY), -1).length <= prompts)
                Thread.sleep(1);
            return printed.toString(StandardCharsets.UTF_8);
        }

        @Override
        public void close() throws IOException {
            press(CTRL_D);
            session.join();
            terminal.close();
        }
    }
}
