package dev.lpc.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;

/** A home folder in which shell scripts run. They find the built archive in {@code $ARCHIVE}, and have no cache. */
record Sandbox(Path home) {
    static final Path ARCHIVE = Path.of(System.getProperty("lpc.archive")).toAbsolutePath();

    record Outcome(int status, String out, String err) {}

    Outcome run(String script) throws IOException, InterruptedException {
        // In a file, the script stays UTF-8 whatever the locale of this JVM.
        Path file = Files.writeString(home.resolve(".script"), script);
        Path err = home.resolve(".err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-e", file.toString())
                .directory(home.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH", System.getenv("PATH"),
                        "HOME", home.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "XDG_CACHE_HOME", "/dev/null",
                        "ARCHIVE", ARCHIVE.toString()));
        Process process = builder.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(err));
    }

    /** What a script prints, which must succeed without a message. */
    String output(String script) throws IOException, InterruptedException {
        Outcome outcome = run(script);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.status()).isZero();
        return outcome.out();
    }

    void program(String path, String body) throws IOException {
        Path file = home.resolve(path);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
