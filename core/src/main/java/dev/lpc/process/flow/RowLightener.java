package dev.lpc.process.flow;

import dev.lpc.algebra.kernel.Integers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Makes flows easier to read, by multiplying them with others while that helps. Its work is bounded by a count. */
final class RowLightener {
    private static final long WORK = 20_000_000;

    /** A key that is in many rows is tried with only the first of them. */
    private static final int MOST_ROWS_PER_KEY = 64;

    private final int d;
    private final List<FlowRow> rows;
    private final Map<Integer, List<Integer>> byPauliKey = new HashMap<>();
    private final Map<Integer, List<Integer>> checksByKey = new HashMap<>();
    private long work;

    RowLightener(int d, List<FlowRow> factors) {
        this.d = d;
        this.rows = new ArrayList<>(factors);
        index();
    }

    private void index() {
        byPauliKey.clear();
        checksByKey.clear();
        for (int i = 0; i < rows.size() && work < WORK / 2; i++) {
            boolean isCheck = rows.get(i).paulis().isZero();
            SparseVector part = part(rows.get(i), isCheck);
            work += part.size();
            for (int k = 0; k < part.size(); k++) {
                List<Integer> sharing =
                        (isCheck ? checksByKey : byPauliKey).computeIfAbsent(part.key(k), key -> new ArrayList<>());
                if (sharing.size() < MOST_ROWS_PER_KEY) sharing.add(i);
            }
        }
    }

    private static SparseVector part(FlowRow row, boolean isForm) {
        return isForm ? row.form() : row.paulis();
    }

    /** Other generators of the group that the factors generate. */
    List<FlowRow> generators() {
        for (boolean isChanged = true; isChanged && work < WORK / 2; ) {
            isChanged = false;
            for (int i = rows.size() - 1; i >= 0; i--) {
                FlowRow lighter = lighten(rows.get(i), i);
                isChanged |= !lighter.equals(rows.set(i, lighter));
            }
            index();
        }
        // At composite d, a row of a Howell form can be a product of the others.
        return rows.stream().filter(row -> row.weight() > 0).toList();
    }

    /** A product of a row and some factors. */
    FlowRow lighten(FlowRow row) {
        return lighten(row, -1);
    }

    private FlowRow lighten(FlowRow row, int excluded) {
        FlowRow lightest = row;
        for (long weight = Long.MAX_VALUE; lightest.weight() < weight && work < WORK; ) {
            weight = lightest.weight();
            lightest = sweep(sweep(lightest, false, excluded), true, excluded);
        }
        return lightest;
    }

    /** Tries to cancel each entry of a row's Paulis, or of its form. */
    private FlowRow sweep(FlowRow row, boolean isForm, int excluded) {
        FlowRow best = row;
        SparseVector entries = part(row, isForm);
        for (int k = entries.size() - 1; k >= 0 && work < WORK; k--) {
            int key = entries.key(k);
            FlowRow start = best;
            int value = part(start, isForm).get(key);
            for (int i : (isForm ? checksByKey : byPauliKey).getOrDefault(key, List.of())) {
                FlowRow factor = rows.get(i);
                OptionalInt power = Integers.solve(part(factor, isForm).get(key), value, d);
                if (i == excluded || power.orElse(0) == 0) continue;
                FlowRow product = start.plus(factor, -power.getAsInt(), d);
                work += 16L + size(start) + size(factor);
                if (product.weight() < best.weight()) best = product;
            }
        }
        return best;
    }

    private static int size(FlowRow row) {
        return row.paulis().size() + row.form().size();
    }
}
