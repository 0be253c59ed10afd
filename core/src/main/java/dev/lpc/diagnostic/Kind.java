package dev.lpc.diagnostic;

import java.util.Locale;

/** What a diagnostic is about. Scripts match on these names. */
public enum Kind {
    SYNTAX,
    NAME,
    TYPE,
    LINEARITY,
    NOT_SYMPLECTIC,
    INCOMPLETE,
    UNPROVED,
    ASSERTION,
    RANGE,
    LIMIT,
    NOT_CLIFFORD,
    NOT_FIXED,
    INPUT;

    /** The name that users see, such as {@code not-symplectic}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
