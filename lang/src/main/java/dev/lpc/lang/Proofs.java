package dev.lpc.lang;

/** What a check does about proofs of generic definitions. A proof that fails can take a second, so it is asked for. */
public enum Proofs {
    /** None is tried, and the report has no statuses. */
    SKIPPED,
    /** The report says which definitions are proved. */
    REPORTED,
    /** A definition that is not proved is an error, too. */
    REQUIRED
}
