package dev.lpc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code *.expect} file under {@code transcripts}, in a copy of its folder.
 *
 * <p>{@code $ lpc ...} is a command, and the lines below it are its whole standard output. {@code ! text} must occur on
 * standard error. {@code ~ text} must occur on standard output, which is then not compared whole. {@code [N]} is the
 * exit status where it is not 0. {@code # } starts a comment.
 */
class TranscriptTest {
    private static final Path TRANSCRIPTS = Golden.resource("transcripts");
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TestFactory
    Stream<DynamicNode> transcripts(@TempDir Path copy) throws IOException {
        copy(TRANSCRIPTS, copy);
        copy(EXAMPLES, copy.resolve("examples"));
        return Golden.files(copy, ".expect").stream()
                .map(file -> dynamicContainer(copy.relativize(file).toString(), cases(file)));
    }

    @Test
    void everyExampleHasATranscript() {
        String transcript = Golden.read(TRANSCRIPTS.resolve("examples/examples.expect"));
        assertThat(Golden.files(EXAMPLES, ".lpc"))
                .allSatisfy(example -> assertThat(transcript).contains("$ lpc eval " + example.getFileName()));
    }

    private static Stream<DynamicNode> cases(Path transcript) {
        Shell shell = new Shell(transcript.getParent());
        return Arrays.stream(("\n" + Golden.read(transcript)).split("\n\\$ "))
                .skip(1)
                .map(text -> {
                    List<String> lines = text.lines()
                            .filter(line -> !line.isEmpty() && !line.startsWith("# "))
                            .toList();
                    String command = lines.get(0);
                    return dynamicTest(
                            command, () -> verify(command, shell.run(command), lines.subList(1, lines.size())));
                });
    }

    private static void verify(String command, Shell.Outcome outcome, List<String> expected) {
        String last = expected.isEmpty() ? "" : expected.get(expected.size() - 1);
        int status = last.matches("\\[[12]]") ? last.charAt(1) - '0' : 0;
        List<String> lines = status == 0 ? expected : expected.subList(0, expected.size() - 1);
        String context = "$ " + command + "\n" + outcome.err();

        assertThat(outcome.status()).as("%s", context).isEqualTo(status);
        for (String line : lines) {
            if (line.startsWith("! "))
                assertThat(outcome.err()).as("$ %s", command).contains(line.substring(2));
            if (line.startsWith("~ "))
                assertThat(outcome.out()).as("%s", context).contains(line.substring(2));
        }
        if (lines.stream().noneMatch(line -> line.startsWith("~ "))) {
            assertThat(outcome.out().lines().toList())
                    .as("%s", context)
                    .isEqualTo(lines.stream()
                            .filter(line -> !line.startsWith("! "))
                            .toList());
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : Golden.files(from, "")) {
            Path target = to.resolve(from.relativize(file));
            if (Files.isDirectory(file)) Files.createDirectories(target);
            else Files.copy(file, target);
        }
    }
}
