package dev.lpc.algebra.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.kernel.PackedMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each reduction with spans that are listed in full. */
class RowReductionTest {
    private static final int COLUMNS = 3;
    private static final int TRIALS = 30;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void aHowellFormHoldsExactlyTheSpan(int d) {
        Kernel kernel = Kernel.of(d);
        for (int trial = 0; trial < TRIALS; trial++) {
            long[][] rows = randomRows(kernel, 4);
            HowellForm form = new HowellForm(kernel, COLUMNS, 0);
            Set<List<Integer>> span = span(kernel, new long[0][]);
            for (int i = 0; i < rows.length; i++) {
                assertThat(form.add(rows[i])).isEqualTo(!span.contains(entries(kernel, rows[i], 0)));
                span = span(kernel, Arrays.copyOf(rows, i + 1));
            }
            Set<List<Integer>> remainders = new HashSet<>();
            for (int index = 0; index < d * d * d; index++) {
                long[] row = row(kernel, List.of(index % d, index / d % d, index / d / d));
                assertThat(kernel.isZero(form.remainder(row))).isEqualTo(span.contains(entries(kernel, row, 0)));
                remainders.add(entries(kernel, form.remainder(row), 0));
            }
            assertThat(remainders).hasSize(d * d * d / span.size());
            assertThat(form.isEverything()).isEqualTo(remainders.size() == 1);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 12, 36, 210, 65_520, 1 << 30, (1 << 30) - 1})
    void otherGeneratorsGiveTheSameRemainders(int d) {
        Kernel kernel = Kernel.of(d);
        for (int trial = 0; trial < TRIALS; trial++) {
            long[][] rows = randomRows(kernel, 2 + trial % 2);
            HowellForm first = new HowellForm(kernel, COLUMNS, 0);
            HowellForm second = new HowellForm(first);
            Arrays.stream(rows).forEach(first::insert);
            assertThat(second.pivotCount()).isZero();
            for (int i = 0; i < 10; i++) {
                kernel.addMultiple(rows[i % rows.length], rows[(i + 1) % rows.length], random.nextInt(d));
            }
            Arrays.stream(rows).forEach(second::insert);
            for (long[] row : randomRows(kernel, 3))
                assertThat(second.remainder(row)).isEqualTo(first.remainder(row));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void whatIsLeftOfInsertedRowsSpansTheirRelations(int d) {
        Kernel kernel = Kernel.of(d);
        for (int trial = 0; trial < TRIALS; trial++) {
            long[][] rows = randomRows(kernel, COLUMNS);
            HowellForm form = new HowellForm(kernel, COLUMNS, COLUMNS);
            long[][] relations = new long[COLUMNS][];
            for (int i = 0; i < COLUMNS; i++) {
                long[] tracked = kernel.unitRow(2 * COLUMNS, COLUMNS + i);
                kernel.place(tracked, 0, rows[i]);
                relations[i] = row(kernel, entries(kernel, form.insert(tracked), COLUMNS));
            }
            assertAllRelations(kernel, rows, relations);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8, 9, 12})
    void trackedEliminationFindsTheRelationsInEachFactor(int d) {
        Kernel whole = Kernel.of(d);
        List<LocalRing> rings = LocalRing.factors(whole);
        assertThat(rings.stream().mapToInt(LocalRing::modulus).reduce(1, Math::multiplyExact))
                .isEqualTo(d);
        for (int trial = 0; trial < TRIALS; trial++) {
            long[][] rows = randomRows(whole, COLUMNS);
            for (LocalRing ring : rings) {
                long[][] relations = new TrackedElimination(ring, rows, COLUMNS)
                        .combinations().stream()
                                .map(TrackedElimination.Combination::relation)
                                .toArray(long[][]::new);
                long[][] projected = Arrays.stream(rows)
                        .map(row -> ring.project(row, COLUMNS))
                        .toArray(long[][]::new);
                assertAllRelations(ring.kernel(), projected, relations);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 9})
    void unitPivotsKeepTheSpanAndClearTheirColumns(int d) {
        Kernel kernel = Kernel.of(d);
        for (int trial = 0; trial < TRIALS; trial++) {
            long[][] rows = randomRows(kernel, 3);
            long[][] byRows = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
            Set<List<Integer>> span = span(kernel, rows);
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2));
            Collections.shuffle(order, random);
            int[] pivots = UnitPivots.reduceByColumns(
                    kernel, rows, order.stream().mapToInt(i -> i).toArray());
            UnitPivots.reduceByRows(kernel, byRows, COLUMNS);

            assertThat(span(kernel, rows)).isEqualTo(span).isEqualTo(span(kernel, byRows));
            for (int k = 0; k < pivots.length; k++) {
                assertThat(PackedMatrices.transpose(kernel, rows, COLUMNS)[pivots[k]])
                        .isEqualTo(kernel.unitRow(3, k));
            }
            assertThat(Arrays.stream(pivots).map(order::indexOf).toArray()).isSorted();
            if (LocalRing.factors(kernel).get(0).prime() == d) {
                assertThat(span).hasSize((int) Math.pow(d, pivots.length));
                assertThat(Arrays.stream(byRows).filter(row -> !kernel.isZero(row)))
                        .hasSize(pivots.length);
            }
        }
    }

    /** Each relation holds, and there are as many as the size of the span leaves. */
    private static void assertAllRelations(Kernel kernel, long[][] rows, long[][] relations) {
        for (long[] relation : relations) {
            long[] sum = kernel.newRow(COLUMNS);
            PackedMatrices.addCombination(kernel, sum, relation, rows);
            assertThat(sum).containsOnly(0);
        }
        assertThat(span(kernel, relations).size() * span(kernel, rows).size())
                .isEqualTo((int) Math.pow(kernel.modulus(), rows.length));
    }

    /** Half of the entries are multiples of a random divisor of d, so that pivots often are no units. */
    private long[][] randomRows(Kernel kernel, int count) {
        int d = kernel.modulus();
        long[][] rows = new long[count][kernel.words(COLUMNS)];
        for (long[] row : rows) {
            for (int k = 0; k < COLUMNS; k++) {
                int divisor = random.nextBoolean() ? 1 : Integers.gcd(d, random.nextInt(d));
                kernel.set(row, k, kernel.multiply(divisor, random.nextInt(d)));
            }
        }
        return rows;
    }

    private static Set<List<Integer>> span(Kernel kernel, long[][] rows) {
        Set<List<Integer>> span = new HashSet<>(Set.of(Collections.nCopies(COLUMNS, 0)));
        for (long[] row : rows) {
            for (List<Integer> known : List.copyOf(span)) {
                List<Integer> sum = known;
                do {
                    List<Integer> last = sum;
                    sum = IntStream.range(0, COLUMNS)
                            .mapToObj(k -> (last.get(k) + kernel.get(row, k)) % kernel.modulus())
                            .toList();
                } while (span.add(sum));
            }
        }
        return span;
    }

    private static List<Integer> entries(Kernel kernel, long[] row, int first) {
        return IntStream.range(first, first + COLUMNS)
                .mapToObj(k -> kernel.get(row, k))
                .toList();
    }

    private static long[] row(Kernel kernel, List<Integer> entries) {
        long[] row = kernel.newRow(COLUMNS);
        for (int k = 0; k < COLUMNS; k++) kernel.set(row, k, entries.get(k));
        return row;
    }
}
