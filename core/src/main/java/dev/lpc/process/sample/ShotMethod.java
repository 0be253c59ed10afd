package dev.lpc.process.sample;

import java.util.function.BiConsumer;

/** A way to draw how the shots of a process differ from one run without noise. */
sealed interface ShotMethod permits FaultTable, FrameProgram {
    /** The shots in a batch: a power of two, and at least 64 at d = 2. */
    int batchShots();

    /** About how many nanoseconds a shot takes. */
    double work();

    /** The memory that each {@link #newFiller} takes. */
    long fillerBytes();

    /** Adds the differences to whole batches, on one thread. */
    BiConsumer<ShotBatch, ShotRandom> newFiller();

    /** The most shots, up to a bound, that fit in some bytes. It is a power of two. */
    static int shotsThatFit(double shotBytes, int bytes, int most) {
        return Integer.highestOneBit((int) Math.max(1, Math.min(most, bytes / Math.max(1, shotBytes))));
    }
}
