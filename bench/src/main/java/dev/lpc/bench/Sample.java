package dev.lpc.bench;

import dev.lpc.algebra.Clifford;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Pattern;

/**
 * A benchmark file.
 *
 * @param name its folder and file name, as in {@code random/n16-0.tableau}
 */
record Sample(String name, Clifford clifford) {
    /** Alphabetical, but with numbers by their value. */
    static final Comparator<String> NAME_ORDER = Comparator.comparing(Sample::padded);

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    private static String padded(String name) {
        return NUMBER.matcher(name).replaceAll(n -> "0".repeat(9 - n.group().length()) + n.group());
    }

    static Sample read(Path file) throws IOException {
        Path path = file.toAbsolutePath().normalize();
        String name = path.getName(Math.max(0, path.getNameCount() - 2)) + "/" + path.getFileName();
        Text text = Text.of(name, Files.readString(path));
        return new Sample(
                name,
                Format.TABLEAU.read(text, new ReadOptions(null, warning -> {})).clifford());
    }

    /** Files whose names differ only in a final number after a hyphen form one group. */
    static String group(String name) {
        return name.replaceFirst("(-\\d+)?\\.\\w+$", "");
    }
}
