package dev.lpc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./lpc} in an empty checkout, with a Maven that counts its builds and a Java that prints its last argument. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
    private static final String SHARED = "dist/src/archive/lib/launch.sh";

    @TempDir
    Path home;

    private Path root;

    @BeforeEach
    void makeCheckout() throws IOException {
        root = home.resolve("a checkout");
        Files.createDirectories(root.resolve("cli/src/main"));
        Files.createDirectories(home.resolve("bin"));
        Files.createFile(root.resolve("pom.xml"));
        Files.createFile(root.resolve("cli/pom.xml"));
        Files.copy(Path.of("../lpc"), root.resolve("lpc"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createDirectories(root.resolve(SHARED).getParent());
        Files.copy(Path.of("..", SHARED), root.resolve(SHARED));
        Files.createSymbolicLink(home.resolve("bin/lpc"), Path.of("../a checkout/lpc"));
        script("mvn", "echo noise; echo built >>builds; mkdir -p cli/target/quick; touch cli/target/quick/lpc.jar");
        script("java", """
                for last; do
                    case $last in -XX:DumpLoadedClassList=* | -XX:SharedArchiveFile=*/draft) : >"${last#*=}" ;; esac
                done
                echo "$last"
                """);
    }

    @Test
    void buildsOnceAndKeepsTheBuildOffStandardOutput() throws Exception {
        Process first = start("a * b");
        Process second = start("c");
        assertThat(outputOf(first)).isEqualTo("a * b\n");
        assertThat(outputOf(second)).isEqualTo("c\n");
        assertThat(outputOf(start("d"))).isEqualTo("d\n");
        assertThat(root.resolve("builds")).hasContent("built");
    }

    @Test
    void buildsAgainWhenASourceIsNewer() throws Exception {
        outputOf(start("a"));
        Files.setLastModifiedTime(root.resolve("target/launcher/stamp"), FileTime.fromMillis(0));
        outputOf(start("a"));
        assertThat(root.resolve("builds")).hasContent("built\nbuilt");
    }

    @Test
    void takesOverTheLockOfADeadBuild() throws Exception {
        Process dead = new ProcessBuilder("true").start();
        dead.waitFor();
        Path built = Files.createDirectories(root.resolve("target/launcher"));
        Files.createSymbolicLink(built.resolve("lock"), Path.of(String.valueOf(dead.pid())));
        assertThat(outputOf(start("a"))).isEqualTo("a\n");
    }

    @Test
    void showsWhyABuildFailed() throws Exception {
        script("mvn", "echo no compiler; exit 1");
        Process run = start("a");
        assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8)).contains("no compiler");
        assertThat(outputOf(run)).isEmpty();
        assertThat(run.exitValue()).isEqualTo(2);
    }

    @Test
    void refusesAnOldJavaBeforeItBuilds() throws Exception {
        script("java", "echo 'openjdk full version \"11.0.2+9\"' >&2");
        Process run = start("a");
        assertThat(new String(run.getErrorStream().readAllBytes(), UTF_8)).contains("Java 17 or later", "11.0.2+9");
        assertThat(run.waitFor()).isEqualTo(2);
        assertThat(root.resolve("builds")).doesNotExist();
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(home.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String argument) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(home.resolve("bin/lpc").toString(), argument).directory(home.toFile());
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static String outputOf(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
