package dev.lpc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Compares output with a file that holds what is expected. {@code mvn test -Dlpc.update} rewrites those files instead;
 * read the diff before committing it.
 */
public final class Golden {
    private static final Path RESOURCES = Path.of("src", "test", "resources");

    private Golden() {}

    /** A path in the source tree's test resources, for the module under test. */
    public static Path resource(String name) {
        return RESOURCES.resolve(name);
    }

    /** The files at any depth under a folder whose names have this ending, in order. There must be one. */
    public static List<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> found = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(found).as("*%s under %s", ending, folder).isNotEmpty();
            return found;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isUpdating() {
        return !System.getProperty("lpc.update", "false").equals("false");
    }

    public static void assertMatches(Path expected, String actual) {
        if (isUpdating()) write(expected, actual);
        assertThat(expected).as("golden file (-Dlpc.update writes it)").exists();
        assertThat(actual).as("%s (-Dlpc.update rewrites it)", expected).isEqualTo(read(expected));
    }

    private static void write(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
