package dev.lpc.diagnostic;

/** The particular fault behind a diagnostic, where code acts on it. Unlike a {@link Kind}, it is never shown. */
public enum Reason {
    /** One that no code needs to tell from others of its kind. */
    OTHER,
    SIGNATURE_WITHOUT_CLAUSES,
    MISSING_CLAUSES,
    UNREACHABLE_CLAUSE,
    /** What is to be compiled is neither a Clifford nor a function that might give one. */
    PLAIN_VALUE_COMPILED,
    /** A file that is read as a Clifford has resets or measurements. */
    LEFT_OUT,
    INTERRUPTED
}
