package dev.lpc.api;

/** How much of a circuit file a call wants. */
enum Extent {
    /** Its Clifford, without resets at the start and measurements at the end. Any other process is an error. */
    CLIFFORD,
    /** The same if there is one, and else the whole process. */
    CLIFFORD_OR_WHOLE,
    /** The same, but a Clifford keeps its barriers. */
    WITH_BARRIERS,
    WHOLE
}
