package dev.lpc.bench.speed;

import com.sun.management.ThreadMXBean;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a qubit tableau keeps on the heap, and what compose allocates. */
@SuppressWarnings("ReachabilityFenceUsage") // The fences keep objects alive to be measured, and guard no resource.
final class Memory implements Section {
    private static final List<Integer> SIZES = List.of(256, 1024, 4096);
    private static final double BYTES_HELD = 4e6;

    @Override
    public String title() {
        return "Memory";
    }

    @Override
    public void measure(Figures figures, Path scratch) {
        for (int n : SIZES) {
            Clifford dense = Workload.scrambled(Dimension.QUBIT, n);
            figures.put("memory.tableau." + n, retained(dense));
            figures.put("memory.compose." + n, Stopwatch.inPool(2, () -> allocatedByCompose(dense)));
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

    private static long liveBytes() {
        // The serial collector leaves some dead objects in place, except in every fourth full collection.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }

    private static double allocatedByCompose(Clifford dense) {
        Map<Long, Long> before = allocatedByThread();
        Reference.reachabilityFence(dense.then(dense));
        return allocatedByThread().entrySet().stream()
                .mapToDouble(thread -> Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0L)))
                .sum();
    }

    private static Map<Long, Long> allocatedByThread() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Map<Long, Long> bytes = new TreeMap<>();
        for (long id : threads.getAllThreadIds()) {
            bytes.put(id, threads.getThreadAllocatedBytes(id));
        }
        return bytes;
    }

    private static double bareBytes(int n) {
        return 4.0 * n * n / Byte.SIZE;
    }

    @Override
    public String report(Figures figures) {
        Table table = new Table("Qubits", "A tableau", "Times 4n² bits", "Compose allocates", "With its two inputs");
        for (int n : SIZES) {
            double tableau = figures.number("memory.tableau." + n);
            double compose = figures.number("memory.compose." + n) / tableau;
            table.add(
                    Table.count(n),
                    Table.number(tableau / 1e6) + " MB",
                    Table.number(tableau / bareBytes(n)),
                    Table.number(compose) + " tableaux",
                    Table.number(compose + 2) + " tableaux");
        }
        return table.toString();
    }
}
