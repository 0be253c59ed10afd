package dev.lpc.codes.syndrome;

/** The count of steps that a search may still take. */
final class WorkLeft {
    private final long granted;
    private long taken;

    WorkLeft(long granted) {
        this.granted = granted;
    }

    void spend(long steps) {
        taken += steps;
    }

    long taken() {
        return taken;
    }

    boolean remains() {
        return taken < granted;
    }
}
