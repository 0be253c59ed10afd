package dev.lpc.process.flow;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.runtime.Cancellation;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Forms that are 0 in every run, as a sparse Howell form. Each ends at a key of its own with a divisor of d, and those
 * that end at or before a key generate all that do. So values can be chosen by rising key and never be taken back.
 */
public final class CheckBasis {
    private final int d;
    private final NavigableMap<Integer, SparseVector> byLastKey = new TreeMap<>();

    public CheckBasis(int d) {
        this.d = d;
    }

    /** A unit that turns a residue into a divisor of d. */
    public static int normalizer(int value, int d) {
        if (value == 1) return 1;
        int divisor = Integers.gcd(d, value);
        int unit = Integers.solve(value, divisor, d).orElseThrow();
        while (Integers.gcd(d, unit) != 1) unit += d / divisor;
        return unit;
    }

    public void add(SparseVector check) {
        SparseVector rest = check;
        while (!rest.isZero()) {
            int key = rest.lastKey();
            SparseVector pivot = byLastKey.get(key);
            if (pivot != null) rest = rest.plus(pivot, -(rest.lastValue() / pivot.lastValue()), d);
            if (rest.isZero() || rest.lastKey() != key) continue;
            SparseVector smaller = rest.times(normalizer(rest.lastValue(), d), d);
            byLastKey.put(key, smaller);
            rest = pivot != null ? pivot : smaller.times(d / smaller.lastValue(), d);
            if (pivot != null) add(smaller.times(d / smaller.lastValue(), d));
        }
    }

    /** The checks by rising last key. */
    public Collection<SparseVector> checks() {
        return byLastKey.values();
    }

    /** The least last value of a check that ends at a key, or d if none does. */
    public int divisorAt(int key) {
        SparseVector pivot = byLastKey.get(key);
        return pivot == null ? d : pivot.lastValue();
    }

    /** The form with the same value in every run that uses the earliest keys. It is zero exactly for a check. */
    public SparseVector remainder(SparseVector form) {
        if (form.isZero() || byLastKey.isEmpty()) return form;
        if (form.equals(byLastKey.get(form.lastKey()))) return SparseVector.ZERO;
        Cancellation.check();
        NavigableMap<Integer, Integer> terms = new TreeMap<>();
        addMultiple(terms, form, 1);
        for (Map.Entry<Integer, Integer> term = terms.lastEntry();
                term != null;
                term = terms.lowerEntry(term.getKey())) {
            SparseVector pivot = byLastKey.get(term.getKey());
            if (pivot != null && term.getValue() >= pivot.lastValue()) {
                addMultiple(terms, pivot, d - term.getValue() / pivot.lastValue());
            }
        }
        return SparseVector.of(terms);
    }

    private void addMultiple(Map<Integer, Integer> terms, SparseVector form, long factor) {
        for (int i = 0; i < form.size(); i++) {
            terms.put(form.key(i), (int) ((terms.getOrDefault(form.key(i), 0) + factor * form.value(i)) % d));
        }
    }

    /** The same checks, each reduced by the earlier ones. That basis depends only on what they generate. */
    public CheckBasis canonical() {
        CheckBasis reduced = new CheckBasis(d);
        byLastKey.forEach((key, check) -> reduced.byLastKey.put(key, reduced.remainder(check)));
        return reduced;
    }
}
