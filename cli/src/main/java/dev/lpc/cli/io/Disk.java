package dev.lpc.cli.io;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.files.FileWorkspace;
import dev.lpc.files.FileWorkspace.Reading;
import dev.lpc.formats.text.Text;
import dev.lpc.lang.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the files that the command line names, and knows which of them no output may replace. */
public final class Disk {
    public static final String STANDARD_INPUT = "-";

    /** Consumes the bytes of an open file, which messages call by the given name. */
    public interface ByteReading<T> {
        T from(String name, InputStream bytes) throws IOException;
    }

    private final Environment environment;
    private final FileWorkspace workspace;
    private final Map<Path, String> roles = new HashMap<>();
    private boolean standardInputTaken;

    Disk(Environment environment, Consumer<Diagnostic> warnings) {
        this.environment = environment;
        this.workspace = new FileWorkspace(environment.folder(), warnings);
    }

    /** The files that programs name. */
    public Workspace workspace() {
        return workspace;
    }

    /** Reads a file named on the command line, or standard input. */
    public <T> T read(String name, Reading<T> reading) {
        return readBytes(name, (shown, bytes) -> reading.from(Text.open(shown, bytes)));
    }

    /** The same, for a file that need not be text. */
    public <T> T readBytes(String name, ByteReading<T> reading) {
        try {
            if (name.equals(STANDARD_INPUT)) return reading.from("<stdin>", takeStandardInput());
            try (InputStream bytes = Files.newInputStream(resolve(name))) {
                return reading.from(name, bytes);
            }
        } catch (IOException e) {
            throw UsageException.cannot("read " + name, e, nearMiss(name).orElse(null));
        }
    }

    private InputStream takeStandardInput() {
        if (standardInputTaken) throw standardInputTwice();
        standardInputTaken = true;
        return environment.in();
    }

    public static UsageException standardInputTwice() {
        return new UsageException("standard input can be read only once", "Put one of the inputs in a file.");
    }

    /** The program in a text that {@link #read} opened under this name. */
    public Source program(String name, Text text) throws IOException {
        return name.equals(STANDARD_INPUT) ? text.source() : workspace.program(resolve(name), text);
    }

    public boolean exists(String name) {
        return find(name).filter(Files::exists).isPresent();
    }

    /** Notes an input that no output can stand in for, and what messages call it. */
    public void protect(String name, String role) {
        if (!name.equals(STANDARD_INPUT)) find(name).ifPresent(file -> roles.put(FileWorkspace.identity(file), role));
    }

    /** What would be lost by writing over this file. A circuit that is being compiled may be replaced. */
    public Optional<String> role(String name) {
        return find(name)
                .filter(Files::isRegularFile)
                .flatMap(file ->
                        workspace.role(file).or(() -> Optional.ofNullable(roles.get(FileWorkspace.identity(file)))));
    }

    private Path resolve(String name) throws IOException {
        return resolve(environment.folder(), name);
    }

    /** An empty name would mean the folder itself, but usually comes from a shell variable that is not set. */
    static Path resolve(Path folder, String name) throws IOException {
        if (name.isEmpty()) throw new IOException("the file name is empty");
        return FileWorkspace.resolve(folder, name);
    }

    private Optional<Path> find(String name) {
        try {
            return Optional.of(resolve(name));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** A hint that names a file in the same folder which differs by a slip. */
    private Optional<String> nearMiss(String name) {
        return find(name).filter(Files::notExists).flatMap(file -> {
            String[] siblings = file.resolveSibling(".").toFile().list();
            return Optional.ofNullable(siblings)
                    .flatMap(names -> Suggestions.nearest(String.valueOf(file.getFileName()), Arrays.asList(names)))
                    .map(near -> "Did you mean `" + Path.of(name).resolveSibling(near) + "`?");
        });
    }
}
