package dev.lpc.lang.editor;

import dev.lpc.diagnostic.Span;

/**
 * What there is to say about a word. Any of the texts may be empty.
 *
 * @param heading code, such as a signature
 * @param status how far it is known to be a Clifford, or why it is none
 * @param value a small tableau, or another short value
 * @param documentation prose, with code in backquotes
 */
public record Description(Span word, String heading, String status, String value, String documentation) {}
