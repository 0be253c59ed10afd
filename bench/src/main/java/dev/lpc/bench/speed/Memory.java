package dev.lpc.bench.speed;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** What a qubit tableau keeps on the heap, and what compose holds at its peak. */
@SuppressWarnings("ReachabilityFenceUsage") // The fences keep objects alive to be measured, and guard no resource.
final class Memory implements Section {
    private static final List<Integer> SIZES = List.of(256, 1024, 4096);
    private static final double BYTES_HELD = 4e6;
    private static final int SAMPLES = 200;
    private static final long NANOS_BETWEEN_SAMPLES = 2_000_000;

    @Override
    public String title() {
        return "Memory";
    }

    @Override
    public void measure(Figures figures, Path scratch) {
        for (int n : SIZES) {
            Clifford dense = Workload.scrambled(Dimension.QUBIT, n);
            figures.put("memory.tableau." + n, retained(dense));
            figures.put("memory.compose." + n, peakOfCompose(dense));
        }
    }

    /** Holds enough tableaux to drown whatever else the heap gains or loses meanwhile. */
    private static double retained(Clifford dense) {
        Clifford[] held = new Clifford[(int) Math.ceil(BYTES_HELD / bareBytes(dense.inputs()))];
        Arrays.setAll(held, i -> dense.then(dense));
        long with = liveBytes();
        Arrays.fill(held, null);
        long without = liveBytes();
        Reference.reachabilityFence(held);
        Reference.reachabilityFence(dense);
        return (double) (with - without) / held.length;
    }

    /** Exact only with the options of {@code bench/run}, which make each full collection remove every dead object. */
    private static long liveBytes() {
        System.gc();
        // The old generation as that left it. Other threads go on at once, and may already have filled the young one.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    /** The most that the heap holds beyond the input, sampled while two threads compose again and again. */
    private static double peakOfCompose(Clifford dense) {
        AtomicBoolean sampling = new AtomicBoolean(true);
        long before = liveBytes();
        CompletableFuture<Void> composing = CompletableFuture.runAsync(() -> Stopwatch.inPool(2, () -> {
            while (sampling.get()) {
                Reference.reachabilityFence(dense.then(dense));
                // Until the other thread is idle, its last task holds this result, which is no part of the next peak.
                ForkJoinTask.helpQuiesce();
            }
            return dense;
        }));
        long peak = before;
        for (int sample = 0; sample < SAMPLES; sample++) {
            LockSupport.parkNanos(NANOS_BETWEEN_SAMPLES);
            peak = Math.max(peak, liveBytes());
        }
        sampling.set(false);
        composing.join();
        return (double) (peak - before);
    }

    private static double bareBytes(int n) {
        return 4.0 * n * n / Byte.SIZE;
    }

    @Override
    public String report(Figures figures) {
        Table table = new Table("Qubits", "A tableau", "Times 4n² bits", "Compose at its peak");
        for (int n : SIZES) {
            double tableau = figures.number("memory.tableau." + n);
            double compose = figures.number("memory.compose." + n) / tableau;
            table.add(
                    Table.count(n),
                    Table.number(tableau / 1e6) + " MB",
                    Table.number(tableau / bareBytes(n)),
                    Table.number(compose + 2) + " tableaux");
        }
        return table.toString();
    }
}
