package dev.lpc.synthesis.options;

/** What synthesis makes small. The other measure breaks ties. */
public enum Objective {
    /** The number of two-qudit gates. */
    GATES,
    /** The number of layers of two-qudit gates. */
    DEPTH
}
