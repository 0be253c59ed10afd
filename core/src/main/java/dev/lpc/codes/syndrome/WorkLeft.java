package dev.lpc.codes.syndrome;

/** The count of steps that a search may still take. */
final class WorkLeft {
    private long steps;

    WorkLeft(long steps) {
        this.steps = steps;
    }

    void spend(long taken) {
        steps -= taken;
    }

    boolean remains() {
        return steps > 0;
    }
}
