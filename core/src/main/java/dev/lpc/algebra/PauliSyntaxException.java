package dev.lpc.algebra;

/** Text that is not a Pauli string. The message says what is wrong, and {@link #offset()} says where. */
public final class PauliSyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    PauliSyntaxException(String message, int offset) {
        super(message);
        this.offset = offset;
    }

    /** The index of the offending character, or the text's length if it ends too early. */
    public int offset() {
        return offset;
    }
}
