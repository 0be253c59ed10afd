package dev.lpc.cli.repl;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;

/** Where entries are kept between sessions. */
final class HistoryFile {
    private HistoryFile() {}

    /** The file in the XDG state folder, made if need be. Without one, the history lasts for the session. */
    static Optional<Path> prepare(Map<String, String> variables, String home) {
        try {
            Path state = Path.of(variables.getOrDefault("XDG_STATE_HOME", ""));
            if (!state.isAbsolute()) state = Path.of(variables.getOrDefault("HOME", home), ".local", "state");
            if (!state.isAbsolute()) return Optional.empty();
            Path file = Files.createDirectories(state.resolve("lpc")).resolve("history");
            Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Optional.of(file);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
