package dev.lpc.algebra.kernel;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent tasks in the caller's fork-join pool, or else the common one, if they are worth the threads. */
final class Tasks {
    /** About half a millisecond of word operations. */
    private static final long PARALLEL_WORK = 1 << 20;

    private Tasks() {}

    /** Runs the tasks 0 … count-1, which take {@code work} word operations in all. */
    static void run(int count, long work, IntConsumer task) {
        if (work >= PARALLEL_WORK) {
            IntStream.range(0, count).parallel().forEach(task);
            return;
        }
        for (int i = 0; i < count; i++) {
            task.accept(i);
        }
    }
}
