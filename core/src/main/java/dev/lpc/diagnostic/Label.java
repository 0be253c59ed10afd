package dev.lpc.diagnostic;

/** A marked place, with the few words that stand beside the mark. The words may be empty. */
public record Label(Span span, String text) {}
