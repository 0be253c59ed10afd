package dev.lpc.synthesis.search;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Stops a search on all its threads. They share a pool, so the pool's state is the signal and nothing is passed down. */
public final class Cancellation {
    private Cancellation() {}

    /**
     * Runs a search in a pool of its own. If the calling thread is interrupted, this throws a
     * {@link CancellationException} at once and leaves the interruption set. The pool's threads end at their next
     * {@link #check}.
     */
    public static <T> T interruptibly(Supplier<T> search) {
        ForkJoinPool pool = new ForkJoinPool(ForkJoinPool.getCommonPoolParallelism() + 1);
        FutureTask<T> task = new FutureTask<>(search::get);
        try {
            pool.execute(task);
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Ends a search that was cancelled. Every long loop calls it, and it costs a few nanoseconds. */
    public static void check() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        if (pool != null && pool.isTerminating()) throw new CancellationException();
    }
}
