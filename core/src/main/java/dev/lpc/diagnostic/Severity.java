package dev.lpc.diagnostic;

import java.util.Locale;

/** An error rejects the input; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    /** The name that users see. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
