package dev.lpc.cli.io;

import dev.lpc.api.Input;
import dev.lpc.api.Lpc;
import dev.lpc.api.Pipeline;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.files.FileStore;
import dev.lpc.formats.Format;
import java.io.InputStream;
import java.util.Optional;

/** What a command works with during one run. */
public final class Session {
    private final Environment environment;
    private final Reporter reporter;
    private final Output output;
    private boolean standardInputTaken;

    public Session(Environment environment) {
        this.environment = environment;
        this.reporter = new Reporter(environment);
        this.output = new Output(environment, reporter::endProgress);
    }

    public Environment environment() {
        return environment;
    }

    public Reporter reporter() {
        return reporter;
    }

    public Output output() {
        return output;
    }

    /** The pipeline of a compiler, in the working folder and with its messages on standard error. */
    public Pipeline pipeline(Lpc lpc) {
        return lpc.withFolder(environment.folder())
                .pipeline()
                .withListener(reporter::report)
                .withRemarks(line -> reporter.print(line + "\n", ExitStatus.DONE));
    }

    public boolean exists(String name) {
        return FileStore.onDisk(environment.folder()).exists(name);
    }

    /** A file's name, or {@code -} for standard input. */
    public Input file(String word) {
        return word.equals(Input.STANDARD) ? Input.standard(this::takeStandardInput) : Input.named(word);
    }

    /** The same, or {@code FILE.lpc:NAME}. */
    public Input source(String word) {
        int colon = word.lastIndexOf(':');
        boolean isNamed = colon >= 0 && isProgramName(word.substring(0, colon)) && !exists(word);
        return isNamed ? file(word.substring(0, colon)).evaluating(word.substring(colon + 1)) : file(word);
    }

    public static boolean isProgramName(String file) {
        return Format.ofFileName(file).equals(Optional.of(Format.LPC));
    }

    public static UsageException standardInputTwice() {
        return new UsageException("standard input can be read only once", "Put one of the inputs in a file.");
    }

    private InputStream takeStandardInput() {
        if (standardInputTaken) throw standardInputTwice();
        standardInputTaken = true;
        return environment.in();
    }
}
