package dev.lpc.synthesis.insertion;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

import dev.lpc.synthesis.search.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Grows one circuit from a list of peels. For each qubit it makes attempts until its share of the work is spent. */
final class Growth {
    /** How many equally short circuits are kept to attempt the next qubit on. */
    private static final int KEPT = 16;
    /** On a shorter circuit, decoding takes less time than handing it to another thread. */
    private static final int SHORTEST_IN_PARALLEL = 100;

    private final boolean css;
    private final int mostAttempts;
    private final SplittableRandom random;
    private List<List<Link>> shortest;
    private long work;

    Growth(List<Link> start, boolean css, int mostAttempts, SplittableRandom random) {
        this.shortest = List.of(start);
        this.css = css;
        this.mostAttempts = mostAttempts;
        this.random = random;
    }

    /** The work so far, in table look-ups. */
    long work() {
        return work;
    }

    List<Link> circuit() {
        return shortest.get(0);
    }

    void add(Peel peel, long budget) {
        List<List<Link>> grown = new ArrayList<>();
        long end = work + budget;
        int attempts = 0;
        for (int batch = 1; batch > 0; ) {
            long before = work;
            attempt(peel, batch, Math.max(0, end - work) / (2L * batch), grown);
            attempts += batch;
            long affordable = (end - work) * batch / (work - before);
            batch = (int) Math.min(Math.min(4L * batch, mostAttempts - attempts), affordable);
        }
        shortest = grown;
    }

    private void attempt(Peel peel, int count, long budget, List<List<Link>> grown) {
        List<Attempt> attempts = new ArrayList<>();
        List<SplittableRandom> randoms = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            attempts.add(new Attempt(shortest.get(random.nextInt(shortest.size())), peel, css, random));
            randoms.add(random.split());
            randoms.add(random.split());
        }
        IntFunction<Decoder.Solution> decode = task -> attempts.get(task / 2).decode(task % 2 == 1, budget, randoms.get(task));
        List<Decoder.Solution> halves = circuit().size() < SHORTEST_IN_PARALLEL
                ? IntStream.range(0, 2 * count).mapToObj(decode).toList()
                : Search.inParallel(2 * count, decode);
        for (int i = 0; i < count; i++) {
            Decoder.Solution first = halves.get(2 * i);
            Decoder.Solution second = halves.get(2 * i + 1);
            work += first.work() + second.work() + 200L * (circuit().size() + 15);
            int size = circuit().size() + first.chosen().size() + second.chosen().size() + peel.repair().size();
            if (!grown.isEmpty() && size < grown.get(0).size()) grown.clear();
            if (grown.isEmpty() || (size == grown.get(0).size() && grown.size() < KEPT)) {
                grown.add(attempts.get(i).circuitWith(first, second));
            }
        }
    }
}
