package dev.lpc.bench.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The stored figures, each under a key such as {@code qubits.compose.256.stim} that starts with its section. */
final class Figures {
    private final Map<String, String> values = new TreeMap<>();

    /** A missing file has no figures. */
    static Figures read(Path file) throws IOException {
        Figures figures = new Figures();
        if (!Files.exists(file)) return figures;
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            int comma = line.indexOf(',');
            if (comma < 0) throw new IOException(file + " has a line that is not `key,value`: " + line);
            figures.values.put(line.substring(0, comma), line.substring(comma + 1));
        }
        return figures;
    }

    /** Replaces the file in one step, so that an interrupted run loses nothing. */
    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder("key,value\n");
        values.forEach(
                (key, value) -> text.append(key).append(',').append(value).append('\n'));
        Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".new"), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    void clear(String section) {
        values.keySet().removeIf(key -> key.startsWith(section + "."));
    }

    void put(String key, String text) {
        values.put(key, text.replaceAll("\\R", " "));
    }

    void put(String key, double number) {
        put(key, String.format(Locale.ROOT, "%.4g", number));
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** NaN where nothing was measured, so that whatever is computed from it is missing too. */
    double number(String key) {
        return text(key).map(Double::parseDouble).orElse(Double.NaN);
    }
}
