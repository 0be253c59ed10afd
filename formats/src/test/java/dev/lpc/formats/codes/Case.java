package dev.lpc.formats.codes;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.testing.Golden;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of a {@code .cases} file: text under {@code === NAME [-d D]}, and Hz under {@code --- NAME} for a pair. */
record Case(String title, String text) {
    static List<Case> in(String file) {
        return Arrays.stream(Golden.read(Golden.resource("codes/" + file)).split("(?m)^=== "))
                .skip(1)
                .map(section -> section.split("\n", 2))
                .map(parts -> new Case(parts[0], parts[1]))
                .toList();
    }

    CodeFile read(Consumer<Diagnostic> warnings) throws IOException {
        String[] words = title.split(" -d ", -1);
        ReadOptions options =
                new ReadOptions(words.length > 1 ? Dimension.of(Integer.parseInt(words[1])) : null, warnings);
        Matcher second = Pattern.compile("(?m)^--- (.*)\n").matcher(text);
        if (!second.find()) return CodeReader.read(words[0], bytes(text), options);
        return CodeReader.css(
                CodeReader.matrix(words[0], bytes(text.substring(0, second.start())), options),
                CodeReader.matrix(second.group(1), bytes(text.substring(second.end())), options),
                options);
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
        return title;
    }
}
