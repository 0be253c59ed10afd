package dev.lpc.cli.repl;

import dev.lpc.diagnostic.Source;
import dev.lpc.files.PromptPaths;
import dev.lpc.formats.spi.Content;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The file behind a session, as it was when it was read.
 *
 * @param source its program; for a circuit or tableau, one that calls it {@code main}
 * @param content what it holds, if it is a circuit or tableau
 */
record LoadedFile(String name, Source source, @Nullable Content content) {
    static final LoadedFile NONE = new LoadedFile("", Source.of("<no file>", ""), null);

    static LoadedFile of(Source program) {
        return new LoadedFile(program.name(), program, null);
    }

    static LoadedFile of(String name, Content content) {
        String signature = content instanceof Content.OfProcess
                ? "main :: Process Pauli^%s (List Outcome)\n"
                        .formatted(content.asProcess().qudits())
                : "";
        String program = "dimension %s\n%smain = load \"%s\"\n"
                .formatted(content.dimension().value(), signature, quotable(name));
        return new LoadedFile(name, Source.of("<" + name + ">", program), content);
    }

    PromptPaths paths() {
        Set<String> own = EntryTokens.paths(EntryTokens.of(source.text())).collect(Collectors.toSet());
        return new PromptPaths(
                JoinedSources.PROGRAM, name, own, content == null ? Map.of() : Map.of(quotable(name), content));
    }

    private static String quotable(String name) {
        return name.replaceAll("[\"\r\n]", "_");
    }
}
