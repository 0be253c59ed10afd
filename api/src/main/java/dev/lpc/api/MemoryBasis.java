package dev.lpc.api;

/** The logical operators whose values a memory experiment keeps. */
public enum MemoryBasis {
    /** Every logical X. */
    X,
    /** Every logical Z. */
    Z
}
