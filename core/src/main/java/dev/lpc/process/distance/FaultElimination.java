package dev.lpc.process.distance;

import dev.lpc.algebra.Packed;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.HowellForm;
import dev.lpc.algebra.linear.UnitPivots;
import dev.lpc.process.distance.FaultColumns.Column;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Random information sets. After elimination in a random order, each column is cancelled by a few early ones. Light sets
 * tend to be short in time and to have faults that shift little, so a trial takes a window of detectors and favours those.
 */
final class FaultElimination {
    private static final int ORDERS_A_WINDOW = 4;
    private static final int LEAST_WINDOW = 8;
    private static final long MOST_WORDS = 16_000_000;

    private final FaultSector sector;
    private final Kernel kernel;
    private final List<Column> columns;
    private final LightestFaults lightest;
    private final Random random = new Random(0);
    private long steps;

    FaultElimination(FaultSector sector, FaultColumns all, LightestFaults lightest) {
        this.sector = sector;
        this.kernel = Packed.kernel(sector.dimension);
        this.lightest = lightest;
        // Elimination finds the multiples by itself, and one of a span's starts with a divisor of d.
        this.columns = all.columns().stream()
                .filter(column -> !all.isComplete()
                        || !column.isInSpan()
                        || kernel.modulus() % column.seen().amount(0) == 0)
                .toList();
    }

    /** Whether these steps show that no combination of faults changes only observables. */
    boolean rulesOutEverySet(long allowed) {
        int lanes = sector.detectors + sector.observables;
        if ((long) sector.detectors * kernel.words(lanes) > Math.min(allowed, MOST_WORDS)) return false;
        HowellForm span = new HowellForm(kernel, sector.detectors, sector.observables);
        for (Shifts seen : sector.generators()) {
            long[] row = kernel.newRow(lanes);
            for (int i = 0; i < seen.size(); i++) kernel.set(row, (int) seen.sum(i), seen.amount(i));
            if (!kernel.isZero(span.insert(row)) || span.work() > allowed) return false;
        }
        return true;
    }

    /** Offers sets until the steps run out, or one has no more faults than {@code enough}. */
    void search(long allowed, int enough) {
        steps = allowed;
        int width = sector.detectors;
        while (steps > 0 && lightest.weight() > enough) {
            searchWindow(random.nextInt(sector.detectors - width + 1), width);
            double least = Math.min(LEAST_WINDOW, sector.detectors);
            width = (int) Math.min(
                    sector.detectors, least * Math.pow(2 * sector.detectors / Math.max(1, least), random.nextDouble()));
        }
    }

    private void searchWindow(int first, int width) {
        Cancellation.check();
        List<Column> inside = new ArrayList<>();
        for (Column column : columns) {
            Shifts seen = column.seen();
            int moved = sector.detectorsIn(seen);
            if (moved == 0 || (seen.sum(0) >= first && seen.sum(moved - 1) < first + width)) inside.add(column);
        }
        steps -= 2L * columns.size() + 1000;
        long words = (long) (width + sector.observables) * kernel.words(inside.size());
        long cost = words * (width / 8 + 1) + (width / 4 + 32L) * inside.size() + (long) width * width;
        if (words > MOST_WORDS || cost > steps) return;
        long[][] checks = new long[width][kernel.words(inside.size())];
        long[][] tests = new long[sector.observables][kernel.words(inside.size())];
        for (int j = 0; j < inside.size(); j++) {
            Shifts seen = inside.get(j).seen();
            for (int i = 0; i < seen.size(); i++) {
                int sum = (int) seen.sum(i);
                kernel.set(
                        sum < sector.detectors ? checks[sum - first] : tests[sum - sector.detectors],
                        j,
                        seen.amount(i));
            }
        }
        for (int order = 0; order < ORDERS_A_WINDOW && cost <= steps; order++) {
            steps -= cost;
            if (!offerLightest(inside, checks, tests)) return;
        }
    }

    /** Tells whether any column closes a logical set. */
    private boolean offerLightest(List<Column> inside, long[][] checks, long[][] tests) {
        int[] pivots = UnitPivots.reduceByColumns(kernel, checks, randomOrder(inside));
        for (long[] test : tests) {
            for (int row = 0; row < pivots.length; row++) {
                int entry = kernel.get(test, pivots[row]);
                if (entry != 0) kernel.addMultiple(test, checks[row], kernel.negate(entry));
            }
        }
        boolean isAnyLogical = false;
        for (int j = 0; j < inside.size(); j++) {
            if (weight(tests, j, 1) == 0) continue;
            isAnyLogical = true;
            if (weight(checks, j, lightest.weight()) + 1 >= lightest.weight()) continue;
            List<FaultFamily.Member> members =
                    new ArrayList<>(inside.get(j).members().subList(0, 1));
            for (int row = 0; row < pivots.length; row++) {
                int entry = kernel.get(checks[row], j);
                if (entry != 0)
                    members.add(inside.get(pivots[row]).members().get(0).times(-entry, sector.dimension));
            }
            lightest.offer(members);
            steps -= checks.length + 100L * members.size();
            if (steps < 0) break;
        }
        return isAnyLogical;
    }

    private int weight(long[][] rows, int column, int most) {
        int weight = 0;
        for (int row = 0; row < rows.length && weight < most; row++) {
            if (kernel.get(rows[row], column) != 0) weight++;
        }
        return weight;
    }

    private int[] randomOrder(List<Column> inside) {
        int bias = random.nextInt(4);
        long[] keyed = new long[inside.size()];
        for (int j = 0; j < keyed.length; j++) {
            float key = random.nextFloat();
            for (int i = 0; i < bias; i++)
                key *= sector.detectorsIn(inside.get(j).seen());
            keyed[j] = (long) Float.floatToIntBits(key) << Integer.SIZE | j;
        }
        Arrays.sort(keyed);
        return Arrays.stream(keyed).mapToInt(key -> (int) key).toArray();
    }
}
