package dev.lpc.proof;

/** Ends an attempt that has run out of its budget or met something that it cannot follow. Nothing is proved by it. */
final class Stuck extends RuntimeException {
    Stuck() {
        super(null, null, false, false);
    }
}
