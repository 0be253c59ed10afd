package dev.lpc.algebra;

/** No Clifford has the given images. */
public final class NotSymplecticException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Violation violation;

    NotSymplecticException(Violation violation) {
        super(violation.explain(index -> "entry " + index));
        this.violation = violation;
    }

    /** The reason, with the entries that witness it. */
    public Violation violation() {
        return violation;
    }
}
