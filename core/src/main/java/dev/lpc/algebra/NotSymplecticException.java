package dev.lpc.algebra;

import dev.lpc.Internal;
import dev.lpc.algebra.violation.Violation;

/** No Clifford has the given images. The message names the entries in conflict, counted from 0 in the order given. */
public final class NotSymplecticException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Violation violation;

    NotSymplecticException(Violation violation) {
        super(violation.explain(index -> "entry " + index));
        this.violation = violation;
    }

    /**
     * The reason, with the entries that witness it.
     *
     * @hidden
     */
    @Internal
    public Violation violation() {
        return violation;
    }
}
