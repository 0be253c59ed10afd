package dev.lpc.api;

import java.util.List;

/** The value of an expression of any type. Immutable. */
public final class Value {
    private final String text;
    private final List<Problem> warnings;

    Value(String text, List<Problem> warnings) {
        this.text = text;
        this.warnings = warnings;
    }

    /**
     * What {@code lpc eval} prints, with no final newline.
     * {@link dev.lpc.algebra.Pauli#parse(dev.lpc.algebra.Dimension, String) Pauli.parse} reads the text of a Pauli.
     */
    public String text() {
        return text;
    }

    /** The warnings about the program, the files that it names and the expression. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** The {@link #text()}. */
    @Override
    public String toString() {
        return text;
    }
}
