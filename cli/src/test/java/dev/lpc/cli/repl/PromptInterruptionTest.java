package dev.lpc.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.cli.options.Arguments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The work that is interrupted here would not end by itself, or not for minutes. */
@Timeout(120)
class PromptInterruptionTest {
    private final ReplOptions options = new ReplOptions();
    private final Sitting sitting;

    PromptInterruptionTest(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("dense.tableau"),
                Clifford.random(Dimension.QUBIT, 100, new Random(1)).toString());
        Arguments.withConverters(new CommandLine(options))
                .parseArgs("--effort", "best", "--max-steps", String.valueOf(Long.MAX_VALUE));
        sitting = new Sitting(folder, options, new ByteArrayOutputStream());
        sitting.enter(":load dense.tableau", "spin f = if d < 0 then f else spin (f . f)", "kept = 7");
    }

    @Test
    void anEvaluationStopsAndTheRestOfThePasteIsSkipped() throws InterruptedException {
        assertThat(interrupted("spin main\nkept", "CliffordValue")).isEqualTo("\nInterrupted.\n");
        assertThat(sitting.enter("(kept, main . main^-1 == id)")).isEqualTo("(7, True)\n");
    }

    @Test
    void aDefinitionThatIsInterruptedIsNotMade() throws InterruptedException {
        assertThat(interrupted("kept = spin main", "CliffordValue")).isEqualTo("\nInterrupted.\n");
        assertThat(sitting.enter("kept")).isEqualTo("7\n");
    }

    @Test
    void aValueThatWasInterruptedIsComputedAgain() throws InterruptedException {
        sitting.enter("count n = if n == 0 then 0 else count (n - 1)", "slow = count 500000");
        sitting.enter("unrelated = 1");
        // A fast machine can finish `slow` between two looks at the stack.
        assertThat(interrupted("(slow, spin main)", "Instances", "CliffordValue"))
                .isEqualTo("\nInterrupted.\n");
        assertThat(sitting.enter("slow")).isEqualTo("0\n");
    }

    @Test
    void aSearchStopsOnAllItsThreads() throws InterruptedException {
        assertThat(interrupted(":circuit", "Tournament")).isEqualTo("\nInterrupted.\n");
        while (isRunning("Synthesizer") || isRunning("Search")) Thread.sleep(5);
        assertThat(sitting.enter(":circuit qft")).endsWith("F 0\n");
    }

    @Test
    void aLoadThatIsInterruptedChangesNothing(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("endless.lpc"), "loop f = if d < 0 then f else loop (f . f)\nkept = loop cz");
        assertThat(interrupted(":load " + file, "Evaluator")).isEqualTo("\nInterrupted.\n");
        assertThat(sitting.enter("kept")).isEqualTo("7\n");
    }

    @Test
    void aLongResultIsCutShort() {
        Sitting impatient = new Sitting(Path.of(""), new ReplOptions(), new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() == 0) Thread.currentThread().interrupt();
                super.write(bytes, offset, length);
            }
        });
        assertThat(impatient.enter("range 0 100000")).hasSizeLessThan(5000).endsWith("Interrupted.\n");
        assertThat(Thread.interrupted()).isFalse();
    }

    /** What an entry prints if it is interrupted once some thread is in one of the given classes. */
    private String interrupted(String entry, String... busyClasses) throws InterruptedException {
        CompletableFuture<String> printed = new CompletableFuture<>();
        Thread prompt = new Thread(() -> printed.complete(sitting.enter(entry)));
        prompt.start();
        while (prompt.isAlive() && Arrays.stream(busyClasses).noneMatch(PromptInterruptionTest::isRunning))
            Thread.sleep(1);
        prompt.interrupt();
        prompt.join();
        return printed.getNow("");
    }

    static boolean isRunning(String className) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().startsWith("dev.lpc.")
                        && frame.getClassName().endsWith("." + className));
    }
}
