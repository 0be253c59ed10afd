package dev.lpc.synthesis.options;

/** How much work synthesis does. Work is bounded by counts, so the result does not depend on the machine. */
public enum Effort {
    /** Hardly any search. */
    FAST,
    /** A search of seconds. */
    NORMAL,
    /** A search of up to minutes. */
    BEST
}
