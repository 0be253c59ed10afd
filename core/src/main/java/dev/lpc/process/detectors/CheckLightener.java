package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.flow.SparseVector;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Adds multiples of checks to each other while that makes a region smaller. */
final class CheckLightener {
    /** Checks that are all dense have no light form, and would take long to show it. */
    private static final long MAX_WORK = 1_000_000_000;

    private final int d;
    private final List<Check> checks;

    /** The checks that each fault shifts are the first {@code counts[fault]} here. */
    private final int[][] byFault;

    private final int[] counts;

    /** Scratch space that is 0 between steps: how many faults each check shares with one. */
    private final int[] shared;

    private long work;

    private CheckLightener(int d, List<Check> given, int faults) {
        this.d = d;
        this.checks = new ArrayList<>(given);
        this.byFault = new int[faults][4];
        this.counts = new int[faults];
        this.shared = new int[given.size()];
        for (int row = 0; row < checks.size(); row++) enter(row);
    }

    /** Other generators of the same group. */
    static List<Check> lightened(int d, List<Check> given, int faults) {
        CheckLightener lightener = new CheckLightener(d, given, faults);
        for (boolean isChanged = true; isChanged; ) {
            isChanged = false;
            for (int row = 0; row < given.size(); row++) isChanged |= lightener.lighten(row);
        }
        // At composite d, a generator can be a sum of the others.
        return lightener.checks.stream().filter(check -> check.weight() > 0).toList();
    }

    private void enter(int row) {
        SparseVector region = checks.get(row).region();
        for (int i = 0; i < region.size(); i++) {
            int fault = region.key(i);
            if (counts[fault] == byFault[fault].length)
                byFault[fault] = Arrays.copyOf(byFault[fault], 2 * counts[fault]);
            byFault[fault][counts[fault]++] = row;
        }
    }

    private void leave(int row) {
        SparseVector region = checks.get(row).region();
        for (int i = 0; i < region.size(); i++) {
            int[] rows = byFault[region.key(i)];
            int at = 0;
            while (rows[at] != row) at++;
            rows[at] = rows[--counts[region.key(i)]];
        }
    }

    /** Goes through the checks that share more than half of their faults with one, as no other can help it. */
    private boolean lighten(int row) {
        if (work > MAX_WORK) return false;
        Cancellation.check();
        Check given = checks.get(row);
        List<Integer> helpers = new ArrayList<>();
        List<Integer> met = new ArrayList<>();
        for (int i = 0; i < given.weight(); i++) {
            int fault = given.region().key(i);
            work += counts[fault];
            for (int k = 0; k < counts[fault]; k++) {
                if (shared[byFault[fault][k]]++ == 0) met.add(byFault[fault][k]);
            }
        }
        for (int other : met) {
            if (other != row && 2 * shared[other] > checks.get(other).weight()) helpers.add(other);
        }
        helpers.sort((a, b) -> mostGain(a) != mostGain(b) ? mostGain(b) - mostGain(a) : a - b);
        met.forEach(other -> shared[other] = 0);
        Check lightest = given;
        for (int other : helpers) lightest = plusBestMultiple(lightest, checks.get(other));
        if (lightest.weight() == given.weight()) return false;
        leave(row);
        checks.set(row, lightest);
        enter(row);
        return true;
    }

    private int mostGain(int other) {
        return 2 * shared[other] - checks.get(other).weight();
    }

    /** Tries the factor that cancels most faults. */
    private Check plusBestMultiple(Check check, Check other) {
        int[] factors = new int[other.weight()];
        Arrays.setAll(factors, i -> {
            int own = check.region().get(other.region().key(i));
            return own == 0 || d == 2
                    ? own
                    : Integers.solve(other.region().value(i), d - own, d).orElse(0);
        });
        Arrays.sort(factors);
        work += 8L * factors.length;
        // To help, it must cancel more faults than it brings, and those that it brings have the factor 0.
        int best = 0;
        int most = 0;
        for (int from = 0, to = 0; from < factors.length; from = to) {
            while (to < factors.length && factors[to] == factors[from]) to++;
            if (to - from <= most) continue;
            most = to - from;
            best = factors[from];
        }
        if (best == 0) return check;
        work += check.weight();
        Check sum = check.plus(other, best, d);
        return sum.weight() < check.weight() ? sum : check;
    }
}
