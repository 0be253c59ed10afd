package dev.lpc.diagnostic;

/** Carries a diagnostic out of a computation that cannot go on. The fault is the input's, so it has no stack trace. */
public final class DiagnosticException extends RuntimeException {
    private final transient Diagnostic diagnostic;

    public DiagnosticException(Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return diagnostic.toString();
    }
}
