package dev.lpc.synthesis.insertion;

import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.search.Search;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

import java.util.concurrent.atomic.AtomicLong;
/**
 * Shares out the work. A run peels off the outer qubits, finds a circuit for the core that is left in the same way,
 * and grows it. A dense map spends all its work on one run; a small or easy one has some left for other peelings.
 */
final class Restarts {
    private static final int SMALLEST_CORE = 4;
    /** The first run peels greedily, with just enough noise to break ties. */
    private static final double TIE_BREAK = 0.01;

    private static final int CORE_PERCENT = 55;
    /** The core gets one of so many parts of a run's work. */
    private static final int PARTS_PER_CORE = 5;

    private final boolean css;
    private final Search search;
    private final int thoroughness;
    private final long total;
    private final AtomicLong done = new AtomicLong();

    /** A circuit, and all the work that went into it. */
    record Result(List<Link> circuit, long work) {}

    Restarts(boolean css, Search search, long total) {
        this.css = css;
        this.search = search;
        this.thoroughness = search.effort() == Effort.BEST ? 4 : 1;
        this.total = total;
    }

    /** A circuit for the rows of these qubits, given as bits. */
    Result shortest(long[] rows, long qubits, long budget, SplittableRandom random) {
        Result best = run(rows, qubits, budget, TIE_BREAK, random);
        long spent = best.work;
        int runs = 1;
        int size = Long.bitCount(qubits);
        int mostRuns = size <= SMALLEST_CORE ? size : size * size;
        while (true) {
            long affordable = (budget - spent) / (spent / runs);
            int batch = (int) Math.min(Math.min(affordable, 4L * runs), mostRuns - runs);
            if (batch <= 0) return new Result(best.circuit, spent);
            long each = (budget - spent) / batch;
            List<SplittableRandom> randoms = Stream.generate(random::split).limit(batch).toList();
            for (Result result : Search.inParallel(batch, i -> run(rows, qubits, each, randoms.get(i).nextDouble(), randoms.get(i)))) {
                spent += result.work;
                if (result.circuit.size() < best.circuit.size()) best = result;
            }
            runs += batch;
        }
    }

    private Result run(long[] matrix, long qubits, long budget, double noise, SplittableRandom random) {
        int size = Long.bitCount(qubits);
        int core = size <= SMALLEST_CORE ? 1 : Math.max(SMALLEST_CORE, size * CORE_PERCENT / 100);
        long[] rows = matrix.clone();
        List<Peel> peels = Peel.downTo(core, rows, qubits, css, random, noise);
        long peeling = 30L * peels.size() * size * rows.length;
        // Past about this much, another run gains more than a longer one.
        long allowed = Math.min(budget, 100L * thoroughness * size * size * size * size * size);
        Result start = core == 1 ? new Result(List.of(), 0) : shortest(rows, peels.get(0).others(), allowed / PARTS_PER_CORE, random);
        Growth growth = new Growth(start.circuit, css, 2 * size * thoroughness, random);
        for (int i = 0; i < peels.size(); i++) {
            long before = growth.work();
            growth.add(peels.get(i), Math.max(0, allowed - start.work - before) / (peels.size() - i));
            search.progress().accept(Math.min(1, (double) done.addAndGet(growth.work() - before) / total));
        }
        return new Result(growth.circuit(), peeling + start.work + growth.work());
    }
}
