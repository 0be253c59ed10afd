package dev.lpc.cli.options;

import dev.lpc.cli.io.Output;
import dev.lpc.cli.io.Session;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where a result goes. */
public final class OutputFile {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "Write to this file, which is replaced only on success.")
    public String name = "-";

    public void take(PlainWords words) {
        name = words.value("-o").orElse(name);
    }

    /** What follows the last dot of the name. */
    public Optional<String> extension() {
        return name.contains(".") ? Optional.of(name.substring(name.lastIndexOf('.') + 1)) : Optional.empty();
    }

    /** The file, if there is one that the result would replace. */
    public @Nullable Path replaced(Session session) {
        return !Output.isStandardOutput(name) && session.exists(name) ? Path.of(name) : null;
    }
}
