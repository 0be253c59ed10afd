package dev.lpc.codes.distance;

import dev.lpc.algebra.words.ClusterSearch;
import dev.lpc.algebra.words.CycleSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives a sector to the searches that need sparse checks. */
final class SparseSearches {
    private static final long MOST_CYCLE_STEPS = 1_000_000_000;
    private static final int MOST_LETTERS = 128;
    private static final long MOST_ENTRIES = 8_000_000;

    private SparseSearches() {}

    /**
     * Makes the bounds meet if the sector is binary and no qubit is in more than two checks. Then the checks and one
     * boundary are the nodes of a graph, the qubits are its edges, and the words are its cycles.
     */
    static void narrowByCycles(SectorCode sector, WeightBounds bounds) {
        if (sector.modulus != 2 || sector.width != 1) return;
        int boundary = sector.checks;
        int testWords = (sector.firstVariable - boundary) / Long.SIZE + 1;
        if ((long) boundary * sector.qudits * testWords > MOST_CYCLE_STEPS) return;
        List<CycleSearch.Edge> edges = new ArrayList<>();
        for (long[] column : sector.columns) {
            int[] checks = sector.support(column, 0, boundary).stream().toArray();
            if (checks.length > 2) return;
            long[] tests =
                    sector.support(column, boundary, sector.firstVariable).toLongArray();
            edges.add(new CycleSearch.Edge(
                    checks.length > 0 ? checks[0] : boundary,
                    checks.length > 1 ? checks[1] : boundary,
                    Arrays.copyOf(tests, testWords)));
        }
        CycleSearch search = new CycleSearch(sector.kernel, boundary + 1, edges, bounds.upper());
        for (int root = 0; root <= boundary; root++) search.searchFrom(root);
        long[] cycle = sector.newRow();
        for (int way : search.shortest()) sector.kernel.addMultiple(cycle, sector.columns[Math.max(way, ~way)], 1);
        bounds.offer(cycle);
        bounds.raise(bounds.upper());
    }

    static void narrowByClusters(SectorCode sector, WeightBounds bounds, long steps) {
        long perQudit = sector.width == 1 ? sector.modulus : (long) sector.modulus * sector.modulus;
        if (bounds.isClosed() || perQudit > MOST_LETTERS) return;
        long entries = 0;
        for (long[] column : sector.columns) {
            entries += perQudit * sector.support(column, 0, sector.checks).cardinality();
        }
        if (entries > Math.min(steps, MOST_ENTRIES)) return;
        int others = (int) perQudit - 1;
        List<ClusterSearch.Letter> letters = new ArrayList<>();
        for (int i = 0; i < sector.qudits * others; i++) letters.add(letter(sector, i / others, i % others + 1));
        int[] room = new int[sector.qudits];
        Arrays.fill(room, 1);
        ClusterSearch search = new ClusterSearch(sector.modulus, sector.checks, room, letters, cluster -> {
            long[] word = sector.newRow();
            for (int i : cluster) addLetter(sector, word, i / others, i % others + 1);
            bounds.offer(word);
            return sector.isLogical(word);
        });
        search.allow(steps);
        while (!bounds.isClosed() && search.search(bounds.lower()) == ClusterSearch.Finding.NONE_SO_LIGHT) {
            bounds.raise(bounds.lower() + 1);
        }
    }

    private static ClusterSearch.Letter letter(SectorCode sector, int qudit, int letter) {
        long[] row = sector.newRow();
        addLetter(sector, row, qudit, letter);
        int[] checks = sector.support(row, 0, sector.checks).stream().toArray();
        int[] values = Arrays.stream(checks)
                .map(check -> sector.kernel.get(row, check))
                .toArray();
        // A unit multiple of any word starts with a divisor of q.
        int leading = letter < sector.modulus ? letter : letter / sector.modulus;
        return new ClusterSearch.Letter(qudit, checks, values, sector.modulus % leading == 0);
    }

    /** A letter's digits in base q are the qudit's variables. */
    private static void addLetter(SectorCode sector, long[] row, int qudit, int letter) {
        int variable = qudit * sector.width;
        for (int rest = letter; rest > 0; rest /= sector.modulus) {
            int digit = rest % sector.modulus;
            if (digit != 0) sector.kernel.addMultiple(row, sector.columns[variable], digit);
            variable++;
        }
    }
}
