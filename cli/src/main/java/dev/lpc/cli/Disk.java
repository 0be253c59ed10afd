package dev.lpc.cli;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Suggestions;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.lang.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the files that the command line and programs name. Each program file is read once. */
final class Disk implements Workspace {
    static final String STANDARD_INPUT = "-";

    /** Consumes an open file. */
    interface Reading<T> {
        T from(Text text) throws IOException;
    }

    /** Consumes the bytes of an open file, which messages call by the given name. */
    interface ByteReading<T> {
        T from(String name, InputStream bytes) throws IOException;
    }

    private final Environment environment;
    private final Consumer<Diagnostic> warnings;
    private final Map<Path, Source> programs = new HashMap<>();
    private final Map<Source, Path> paths = new HashMap<>();
    private final Map<Path, String> roles = new HashMap<>();
    private boolean standardInputTaken;

    Disk(Environment environment, Consumer<Diagnostic> warnings) {
        this.environment = environment;
        this.warnings = warnings;
    }

    static Path resolve(Path folder, String name) throws IOException {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new IOException("not a valid file name", e);
        }
    }

    /** Reads a file named on the command line, or standard input. */
    <T> T read(String name, Reading<T> reading) {
        return readBytes(name, (shown, bytes) -> reading.from(Text.open(shown, bytes)));
    }

    /** The same, for a file that need not be text. */
    <T> T readBytes(String name, ByteReading<T> reading) {
        try {
            if (name.equals(STANDARD_INPUT)) return reading.from("<stdin>", takeStandardInput());
            try (InputStream bytes = Files.newInputStream(resolve(environment.folder(), name))) {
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

    static UsageException standardInputTwice() {
        return new UsageException("standard input can be read only once", "Put one of the inputs in a file.");
    }

    /** The program in a text that {@link #read} opened under this name. */
    Source program(String name, Text text) throws IOException {
        return name.equals(STANDARD_INPUT) ? text.source() : remember(resolve(environment.folder(), name), text);
    }

    boolean exists(String name) {
        return find(name).filter(Files::exists).isPresent();
    }

    /** Notes an input that no output can stand in for, and what messages call it. */
    void protect(String name, String role) {
        if (!name.equals(STANDARD_INPUT)) find(name).ifPresent(file -> roles.put(identity(file), role));
    }

    /** What would be lost by writing over this file. A circuit that is being compiled may be replaced. */
    Optional<String> role(String name) {
        return find(name).map(Disk::identity).filter(Files::isRegularFile).map(roles::get);
    }

    @Override
    public Source source(Source from, String path) throws IOException {
        Path file = beside(from, path);
        return readFor(from, path, text -> remember(file, text));
    }

    @Override
    public Clifford load(Source from, String path, Dimension dimension) throws IOException {
        roles.put(identity(beside(from, path)), "loaded by the program");
        return readFor(from, path, text -> {
            Format format = Format.detect(text).orElseThrow(() -> new IOException("not a circuit or a tableau"));
            if (format == Format.LPC) throw new IOException("a program, which needs `import` instead of `load`");
            return format.read(text, new ReadOptions(dimension, warnings)).clifford();
        });
    }

    @Override
    public boolean isFile(Source source) {
        return paths.containsKey(source);
    }

    /** Reads a file that a program names. The message of a failure is a reason that users can read. */
    private <T> T readFor(Source from, String path, Reading<T> reading) throws IOException {
        Path file = beside(from, path);
        Path shown = isFile(from) ? Path.of(from.name()).resolveSibling(path) : Path.of(path);
        try {
            return read(shown.normalize().toString(), file, reading);
        } catch (IOException e) {
            throw new IOException(UsageException.reason(e), e);
        }
    }

    private static <T> T read(String name, Path file, Reading<T> reading) throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            return reading.from(Text.open(name, bytes));
        }
    }

    private Source remember(Path file, Text text) throws IOException {
        Path identity = identity(file);
        Source source = programs.get(identity);
        if (source == null) {
            source = text.source();
            programs.put(identity, source);
            roles.put(identity, "part of the program");
            if (Files.isRegularFile(identity)) paths.put(source, identity);
        }
        return source;
    }

    /** Paths in a program are relative to its file, or to the working folder if it has none. */
    private Path beside(Source from, String path) throws IOException {
        Path file = paths.get(from);
        Path folder = file == null ? null : file.getParent();
        return resolve(folder == null ? environment.folder() : folder, path);
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.normalize(); // A pipe has no real path.
        }
    }

    private Optional<Path> find(String name) {
        try {
            return Optional.of(resolve(environment.folder(), name));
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
