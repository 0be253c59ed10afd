package dev.lpc.files;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Reason;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.lang.Workspace;
import dev.lpc.process.QuantumProcess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that programs name, for commands, Java code, the prompt and the editor. Each is read once, so a new
 * workspace sees later edits.
 */
public final class FileWorkspace implements Workspace {
    private interface TextReader<T> {
        T from(Text text, Consumer<Diagnostic> warnings) throws IOException;
    }

    private record LoadKey(String from, String path, Dimension dimension) {}

    private final FileStore files;
    private final Consumer<Diagnostic> warnings;
    private final @Nullable PromptPaths prompt;

    /** Where a source names a path. Only an editor has this. */
    private final @Nullable BiFunction<String, Source, Span> placeOf;

    private final Map<Path, Source> programs = new HashMap<>();
    private final Map<Source, Path> paths = new HashMap<>();
    private final Map<LoadKey, Clifford> cliffords = new HashMap<>();
    private final Map<LoadKey, QuantumProcess> processes = new HashMap<>();
    private final Set<Path> loaded = new HashSet<>();
    private final Set<Path> named = new HashSet<>();

    /** By name, because a circuit is read line by line, and each of its diagnostics has a source of its own. */
    private final Map<String, Path> faultyFiles = new HashMap<>();

    /** @param warnings takes the warnings about loaded files */
    public FileWorkspace(FileStore files, Consumer<Diagnostic> warnings) {
        this(files, warnings, null, null);
    }

    private FileWorkspace(
            FileStore files,
            Consumer<Diagnostic> warnings,
            @Nullable PromptPaths prompt,
            @Nullable BiFunction<String, Source, Span> placeOf) {
        this.files = files;
        this.warnings = warnings;
        this.prompt = prompt;
        this.placeOf = placeOf;
    }

    /** One that reads no pipe or device, and whose diagnostics about a file also point to where it is named. */
    public static FileWorkspace forEditor(
            FileStore files, Consumer<Diagnostic> warnings, BiFunction<String, Source, Span> placeOf) {
        return new FileWorkspace(files, warnings, null, placeOf);
    }

    /** A new workspace over the same files, for the program of a prompt. */
    public FileWorkspace forPrompt(PromptPaths meanings) {
        return new FileWorkspace(files, warnings, meanings, null);
    }

    /** Takes a text that has been read, or an editor's, to be the program in a file. That file need not exist. */
    public void place(Source source, Path file) {
        Path identity = FileStore.identity(file);
        programs.put(identity, source);
        if (!files.isSpecial(identity)) paths.put(source, identity);
    }

    /** The file of a program, or of the text that an editor's diagnostic points to. */
    public Optional<Path> fileOf(Source source) {
        return Optional.ofNullable(paths.getOrDefault(source, faultyFiles.get(source.name())));
    }

    /** Whether an editor's program has asked for such a file, even one that is not there. */
    public boolean hasNamed(Predicate<Path> file) {
        return named.stream().anyMatch(file);
    }

    /** The files that have been read, each in words for the refusal to write over it. */
    public Map<Path, String> roles() {
        Map<Path, String> roles = new HashMap<>();
        loaded.forEach(file -> roles.put(file, "loaded by the program"));
        programs.keySet().forEach(file -> roles.put(file, "part of the program"));
        return roles;
    }

    @Override
    public Source source(Source from, String path) throws IOException {
        Path file = find(from, path);
        Source source = programs.get(FileStore.identity(file));
        if (source == null) {
            source = read(from, path, (text, unused) -> text.source());
            place(source, file);
        }
        return source;
    }

    @Override
    public Clifford load(Source from, String path, Dimension dimension) throws IOException {
        return load(from, path, dimension, false, cliffords, Content::clifford);
    }

    @Override
    public QuantumProcess loadProcess(Source from, String path, Dimension dimension) throws IOException {
        return load(from, path, dimension, true, processes, Content::asProcess);
    }

    private <T> T load(
            Source from,
            String path,
            Dimension dimension,
            boolean keepsSteps,
            Map<LoadKey, T> kept,
            Function<Content, T> meaning)
            throws IOException {
        boolean isPrompts = prompt != null && prompt.govern(from);
        Content given = prompt != null && isPrompts ? prompt.contents().get(path) : null;
        if (given != null && !given.dimension().equals(dimension))
            throw new IOException("it has dimension " + given.dimension().value());
        LoadKey load = new LoadKey(from.name(), path, dimension);
        T value = kept.get(load);
        if (value != null) return value;
        // What was read as a Clifford has lost its resets and measurements.
        boolean suffices = !keepsSteps || given instanceof Content.OfProcess;
        value = given != null && suffices
                ? meaning.apply(given)
                : readContent(from, path, dimension, keepsSteps, meaning);
        // The prompt checks its program again and again. An expression comes once, and sees the file as it is now.
        if (isPrompts || (prompt != null && isFile(from))) kept.put(load, value);
        return value;
    }

    @Override
    public boolean isFile(Source source) {
        return paths.containsKey(source);
    }

    private <T> T readContent(
            Source from, String path, Dimension dimension, boolean keepsSteps, Function<Content, T> meaning)
            throws IOException {
        loaded.add(FileStore.identity(find(from, path)));
        return read(from, path, (text, warn) -> {
            Format format = Format.detect(text).orElseThrow(() -> new IOException("not a circuit or a tableau"));
            if (format == Format.LPC) throw new IOException("a program, which needs `import` instead of `load`");
            ReadOptions options = new ReadOptions(dimension, warning -> warn.accept(ofLoad(warning)));
            return meaning.apply(format.read(text, keepsSteps ? options.keepingSteps() : options));
        });
    }

    /** A warning about a file that {@code load} reads, where no flag keeps what a Clifford leaves out. */
    public static Diagnostic ofLoad(Diagnostic warning) {
        return warning.reason() == Reason.LEFT_OUT
                ? warning.withHint(
                                "As a process, `load` keeps them: `(load \"FILE\" :: Process Pauli^n (List Outcome))`.")
                        .because(Reason.OTHER)
                : warning;
    }

    /** Reads a file that a program names. The message of a failure is a reason that users can read. */
    private <T> T read(Source from, String path, TextReader<T> reader) throws IOException {
        Path file = find(from, path);
        Path shown = isFile(from) ? Path.of(from.name()).resolveSibling(path) : Path.of(meant(from, path));
        try (InputStream bytes = files.open(file)) {
            Text text = Text.open(shown.normalize().toString(), bytes);
            return reader.from(text, warning -> warnings.accept(traced(warning, from, path, file)));
        } catch (DiagnosticException e) {
            throw placeOf == null ? e : new DiagnosticException(traced(e.diagnostic(), from, path, file));
        } catch (IOException e) {
            throw new IOException(Failures.reason(e), e);
        } catch (CancellationException e) {
            throw new IOException("interrupted", e);
        }
    }

    private Diagnostic traced(Diagnostic fault, Source from, String path, Path file) {
        if (placeOf == null) return fault;
        faultyFiles.put(fault.at().span().source().name(), FileStore.identity(file));
        return fault.withRelated(placeOf.apply(path, from), "the file is named here");
    }

    /** Paths in a program are relative to its file, or to the working folder if it has none. */
    private Path find(Source from, String path) throws IOException {
        Path own = paths.get(from);
        Path folder = own == null ? null : own.getParent();
        Path file = FileStore.resolve(folder == null ? files.folder().toAbsolutePath() : folder, meant(from, path));
        if (placeOf == null) return file;
        named.add(FileStore.identity(file));
        // Reading a pipe may never end, and the standard input is the protocol's.
        if (files.isSpecial(file)) throw new IOException("not a regular file");
        return file;
    }

    /** A path in the prompt's loaded file is turned into one from the working folder. */
    private String meant(Source from, String path) throws IOException {
        if (prompt == null || !prompt.govern(from) || !prompt.besideFile().contains(path)) return path;
        Path own = files.resolve(prompt.file());
        Path shown = Files.isSymbolicLink(own) ? FileStore.identity(own) : Path.of(prompt.file());
        return FileStore.resolve(shown.resolveSibling(""), path).toString();
    }
}
