package dev.lpc.bench.speed;

import java.lang.ref.Reference;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Takes the fastest of repeated calls, which leaves out the JIT's warm-up. {@code time_stim.py} has the same rule. */
record Stopwatch(double budget) {
    private static final int FEWEST_BATCHES = 3;
    private static final int BUDGETS_FOR_SLOW_CALLS = 5;
    private static final double SHORTEST_BATCH = 1e-3;

    /** Seconds for a call in a pool of so many threads, which is where lpc runs its parallel work. */
    double seconds(int threads, Supplier<?> call) {
        return inPool(threads, () -> seconds(call));
    }

    @SuppressWarnings("ReachabilityFenceUsage")
    double seconds(Supplier<?> call) {
        double best = Double.POSITIVE_INFINITY;
        double spent = 0;
        int calls = 1;
        for (int batches = 0; goesOn(batches, spent); batches++) {
            long start = System.nanoTime();
            for (int i = 0; i < calls; i++) {
                // The fence keeps the JIT from dropping the work.
                Reference.reachabilityFence(call.get());
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            best = Math.min(best, seconds / calls);
            spent += seconds;
            if (seconds < SHORTEST_BATCH) calls *= 2;
        }
        return best;
    }

    private boolean goesOn(int batches, double spent) {
        return batches == 0 || spent < budget || (batches < FEWEST_BATCHES && spent < BUDGETS_FOR_SLOW_CALLS * budget);
    }

    static <T> T inPool(int threads, Supplier<T> task) {
        // The pool may not grow, as it otherwise does when a worker waits for another.
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                1,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
        try {
            // A future of its own keeps the caller from running the task itself while it waits.
            return CompletableFuture.supplyAsync(task, pool).join();
        } finally {
            pool.shutdown();
        }
    }
}
