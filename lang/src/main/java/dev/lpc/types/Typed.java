package dev.lpc.types;

import dev.lpc.diagnostic.Span;
import dev.lpc.term.Type;

/**
 * An expression with its type.
 *
 * @param phaseless whether it is a Pauli that cannot have a phase, and so is a vector as well
 */
record Typed(Span span, Type type, Term term, boolean phaseless) {
    Typed(Span span, Type type, Term term) {
        this(span, type, term, false);
    }

    /** The type, as far as it is known by now. */
    @Override
    public Type type() {
        return type.head();
    }
}
