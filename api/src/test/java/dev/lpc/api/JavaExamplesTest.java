package dev.lpc.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the examples of docs/java-api.md as one program, runs it, and compares what each prints. */
class JavaExamplesTest {
    private static final Path PAGE = Path.of("..", "docs", "java-api.md");
    private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```\n\n```text\n(.*?)```", Pattern.DOTALL);
    private static final String END = "-- end of example --";

    @Test
    void printWhatThePageShows(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Golden.read(PAGE);
        Files.createDirectory(folder.resolve("examples"));
        for (Path example : Golden.files(Path.of("..", "examples"), ".lpc")) {
            Files.copy(example, folder.resolve("examples").resolve(example.getFileName()));
        }
        Files.writeString(folder.resolve("Examples.java"), program(page));
        List<String> printed = List.of(run(folder).split(END + "\n"));
        assertThat(printed).hasSize(page.split("```java\n").length - 1);

        StringBuilder replayed = new StringBuilder();
        int copied = 0;
        Matcher example = EXAMPLE.matcher(page);
        for (int i = 0; example.find(); i++) {
            replayed.append(page, copied, example.start(2)).append(printed.get(i));
            copied = example.end(2);
        }
        Golden.assertMatches(PAGE, replayed + page.substring(copied));
    }

    private static String program(String page) {
        StringBuilder imports = new StringBuilder();
        StringBuilder body = new StringBuilder();
        EXAMPLE.matcher(page).results().forEach(example -> {
            example.group(1).lines().forEach(line -> (line.startsWith("import ") ? imports : body).append(line + "\n"));
            body.append("System.out.println(\"" + END + "\");\n");
        });
        return imports + "class Examples { public static void main(String[] args) {\n" + body + "}}\n";
    }

    /** A JVM of its own gives the examples their working folder. */
    private static String run(Path folder) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Examples.java")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        int status = process.waitFor();
        assertThat(status).as(Golden.read(folder.resolve("err"))).isZero();
        return Golden.read(folder.resolve("out")).replace("\r\n", "\n");
    }
}
