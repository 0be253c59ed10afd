package dev.lpc.process.distance;

import dev.lpc.algebra.words.ClusterSearch;
import dev.lpc.process.distance.FaultColumns.Column;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The exhaustive search in a sector. A cluster counts only if its columns can be matched to sites of their own. */
final class FaultClusters {
    private record Match(Column column, FaultFamily.Member member) {}

    final ClusterSearch search;

    private final FaultSector sector;
    private final LightestFaults lightest;
    private final List<Column> columns;
    private final boolean hasMultiples;

    FaultClusters(FaultSector sector, List<Column> all, LightestFaults lightest) {
        this.sector = sector;
        this.lightest = lightest;
        this.hasMultiples = all.stream().allMatch(Column::isInSpan);
        this.columns = new ArrayList<>(all);
        columns.sort(Comparator.comparing(column -> !isStart(column.seen())));
        int[] checkOf = checksByDegree();
        List<ClusterSearch.Letter> letters = new ArrayList<>();
        for (Column column : columns) {
            Shifts seen = column.seen();
            int[] checks = new int[sector.detectorsIn(seen)];
            int[] values = new int[checks.length];
            Arrays.setAll(checks, i -> checkOf[(int) seen.sum(i)]);
            Arrays.setAll(values, seen::amount);
            letters.add(new ClusterSearch.Letter(letters.size(), checks, values, isStart(seen)));
        }
        // A lightest set never has a case twice if a span has it, since the span has its double too.
        int[] room = columns.stream()
                .mapToInt(column -> column.isInSpan() ? 1 : column.members().size())
                .toArray();
        this.search = new ClusterSearch(sector.dimension.value(), sector.detectors, room, letters, this::offer);
    }

    /** Every set has a fault that changes an observable, and a unit multiple in which that one starts with a divisor of d. */
    private boolean isStart(Shifts seen) {
        return sector.changesObservable(seen) && (!hasMultiples || sector.dimension.value() % seen.amount(0) == 0);
    }

    private int[] checksByDegree() {
        int[] degree = new int[sector.detectors + sector.observables];
        for (Column column : columns) {
            for (int i = 0; i < column.seen().size(); i++)
                degree[(int) column.seen().sum(i)]++;
        }
        List<Integer> order = IntStream.range(0, sector.detectors)
                .boxed()
                .sorted(Comparator.comparingInt(detector -> degree[detector]))
                .toList();
        int[] checkOf = new int[sector.detectors];
        for (int check = 0; check < checkOf.length; check++) checkOf[order.get(check)] = check;
        return checkOf;
    }

    private boolean offer(int[] cluster) {
        Shifts total = Shifts.NONE;
        for (int index : cluster) total = total.plus(columns.get(index).seen(), 1, sector.dimension);
        if (total.isEmpty()) return false;
        Map<Integer, Match> byChoice = new LinkedHashMap<>();
        for (int index : cluster) {
            if (!match(columns.get(index), byChoice, new HashSet<>())) return false;
        }
        lightest.offer(byChoice.values().stream().map(Match::member).toList());
        return true;
    }

    /** Finds a site for one more column, along an augmenting path. */
    private static boolean match(Column column, Map<Integer, Match> byChoice, Set<Integer> tried) {
        for (FaultFamily.Member member : column.members()) {
            int choice = member.family().choice();
            if (!tried.add(choice)) continue;
            Match rival = byChoice.get(choice);
            if (rival == null || match(rival.column, byChoice, tried)) {
                byChoice.put(choice, new Match(column, member));
                return true;
            }
        }
        return false;
    }
}
