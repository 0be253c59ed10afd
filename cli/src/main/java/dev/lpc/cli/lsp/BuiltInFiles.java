package dev.lpc.cli.lsp;

import dev.lpc.diagnostic.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Read-only copies of the prelude and the libraries, so that an editor can open them. They last as long as the process. */
final class BuiltInFiles {
    private final Set<Path> written = new HashSet<>();
    private @Nullable Path folder;

    /** It is missing if there is nowhere to write. */
    synchronized Optional<Path> copyOf(Source source) {
        try {
            if (folder == null) {
                folder = Files.createTempDirectory("lpc-");
                folder.toFile().deleteOnExit();
            }
            Path copy = folder.resolve(source.name().replaceAll("\\W", "") + ".lpc");
            if (!written.contains(copy)) {
                copy.toFile().deleteOnExit();
                Files.writeString(copy, source.text()).toFile().setReadOnly();
                written.add(copy);
            }
            return Optional.of(copy);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
