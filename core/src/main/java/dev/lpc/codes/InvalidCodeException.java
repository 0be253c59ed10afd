package dev.lpc.codes;

import java.util.Collection;
import java.util.List;

/** Some generators and logical operators define no code. The message names the culprits, in lower case. */
public final class InvalidCodeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final List<Integer> generators;
    private final List<Integer> logicalRows;

    InvalidCodeException(String message, Collection<Integer> generators, Collection<Integer> logicalRows) {
        super(message);
        this.generators = generators.stream().sorted().toList();
        this.logicalRows = logicalRows.stream().sorted().toList();
    }

    /** The indices of the generators involved, in ascending order. */
    public List<Integer> generators() {
        return generators;
    }

    /** The logical operators involved, in ascending order: row 2i is logical X_i, and row 2i+1 logical Z_i. */
    public List<Integer> logicalRows() {
        return logicalRows;
    }
}
