package dev.lpc.codes;

/** A physical Clifford moves the code space. The message shows a generator and its image, in lower case. */
public final class NotLogicalException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final int generator;

    NotLogicalException(String message, int generator) {
        super(message);
        this.generator = generator;
    }

    /** The index of the first generator whose image is no stabilizer. */
    public int generator() {
        return generator;
    }
}
