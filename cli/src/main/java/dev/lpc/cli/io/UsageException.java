package dev.lpc.cli.io;

import dev.lpc.files.Failures;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A wrong command line, or a file that cannot be read or written: an error that has no place in any source. */
public final class UsageException extends RuntimeException {
    private final String problem;
    private final @Nullable String hint;

    public UsageException(String problem, @Nullable String hint) {
        super(problem, null, false, false);
        this.problem = problem;
        this.hint = hint;
    }

    /** @param action what was tried, such as "read a.lpc" */
    public static UsageException cannot(String action, IOException cause, @Nullable String hint) {
        return new UsageException("cannot " + action + ": " + Failures.reason(cause), hint);
    }

    String problem() {
        return problem;
    }

    @Nullable
    String hint() {
        return hint;
    }
}
