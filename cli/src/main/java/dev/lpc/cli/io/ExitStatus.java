package dev.lpc.cli.io;

/** How a run ended, from best to worst. */
public enum ExitStatus {
    DONE(0),
    /** The input was rejected. */
    REJECTED(1),
    /** The command line was wrong, or a file could not be read or written. */
    UNUSABLE(2),
    /** A fault in lpc itself. */
    BUG(70);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
