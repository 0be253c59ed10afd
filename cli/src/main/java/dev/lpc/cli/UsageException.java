package dev.lpc.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A wrong command line, or a file that cannot be read or written: an error that has no place in any source. */
final class UsageException extends RuntimeException {
    private final String problem;
    private final @Nullable String hint;

    UsageException(String problem, @Nullable String hint) {
        super(problem, null, false, false);
        this.problem = problem;
        this.hint = hint;
    }

    /** @param action what was tried, such as "read a.lpc" */
    static UsageException cannot(String action, IOException cause, @Nullable String hint) {
        return new UsageException("cannot " + action + ": " + reason(cause), hint);
    }

    /** The operating system's reason, without the path that Java puts beside it or in its place. */
    static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) return "no such file or folder";
        if (cause instanceof AccessDeniedException) return "permission denied";
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "input/output error" : reason.toLowerCase(Locale.ROOT);
    }

    String problem() {
        return problem;
    }

    @Nullable
    String hint() {
        return hint;
    }
}
