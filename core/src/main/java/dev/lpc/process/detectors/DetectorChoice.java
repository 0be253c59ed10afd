package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.flow.CheckBasis;
import dev.lpc.process.flow.SparseVector;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes checks as detectors while they are new and reveal no observable.
 *
 * <p>Observable i is held with a 1 at the key -1 - i. So what is left of a sum that is known says which observables it
 * takes, and a row with only such keys is something that detectors reveal.
 */
final class DetectorChoice {
    private final int d;
    private final List<SparseVector> observables;
    private final CheckBasis known;
    private final List<SparseVector> taken = new ArrayList<>();

    DetectorChoice(int d, List<SparseVector> declared, List<SparseVector> observables) {
        this.d = d;
        this.observables = observables;
        this.known = new CheckBasis(d);
        declared.forEach(known::add);
        for (int i = 0; i < observables.size(); i++)
            known.add(observables.get(i).plus(SparseVector.of(-1 - i, 1), 1, d));
    }

    List<SparseVector> taken() {
        return taken;
    }

    /** Says whether the check was new. */
    boolean offer(SparseVector check) {
        // Its least multiple that is known, and what is left of that.
        int order = 1;
        SparseVector rest = check;
        while (order < d && !rest.isZero() && rest.lastKey() >= 0) {
            int divisor = known.divisorAt(rest.lastKey());
            int factor = divisor / Integers.gcd(divisor, rest.lastValue());
            order *= factor;
            rest = known.remainder(rest.times(factor, d));
        }
        if (order == 1) return false;
        SparseVector detector = rest.isZero() ? check : withoutObservables(check, order, rest);
        if (detector.isZero()) {
            for (int factor = 2; factor <= order / factor; factor++) {
                if (order % factor != 0) continue;
                offer(check.times(factor, d));
                offer(check.times(order / factor, d));
            }
        } else {
            known.add(detector);
            taken.add(detector);
        }
        return true;
    }

    /**
     * At composite d, a multiple of a new check can reveal observables. This adds observables to the check so that it
     * does not, and gives 0 if there is no way to.
     */
    private SparseVector withoutObservables(SparseVector check, int order, SparseVector revealed) {
        int count = observables.size();
        CheckBasis multiples = new CheckBasis(d);
        known.checks().stream().takeWhile(row -> row.lastKey() < 0).forEach(multiples::add);
        for (int i = 0; i < count; i++) {
            multiples.add(SparseVector.of(-1 - i, order).plus(SparseVector.of(i - 2 * count, 1), 1, d));
        }
        SparseVector factors = multiples.remainder(revealed);
        if (!factors.isZero() && factors.lastKey() >= -count) return SparseVector.ZERO;
        SparseVector detector = check;
        for (int i = 0; i < factors.size(); i++) {
            detector = detector.plus(observables.get(factors.key(i) + 2 * count), -factors.value(i), d);
        }
        return detector;
    }
}
