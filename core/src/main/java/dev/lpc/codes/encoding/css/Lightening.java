package dev.lpc.codes.encoding.css;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SplittableRandom;

/** Recovers light generators from any. A light vector is likely to be a row of a random systematic form. */
final class Lightening {
    private static final int PATIENCE = 30;

    private Lightening() {}

    /** The same sector with a light basis. The search ends when many forms in a row add nothing, or the work does. */
    static Sector lighten(Sector given, int qubits, long mostWork, SplittableRandom random) {
        Sector best = lightest(given, given);
        long eliminationWork = (long) best.checks().size() * best.checks().size() * (1 + qubits / 64);
        long work = 0;
        int idle = 0;
        while (idle < PATIENCE && work < mostWork) {
            Rows rows = new Rows(qubits, best);
            rows.makeSystematic(random);
            rows.settleAll();
            Sector next = lightest(best, rows.toSector());
            idle = weight(next) < weight(best) ? 0 : idle + 1;
            best = next;
            work += eliminationWork + rows.work();
        }
        return best;
    }

    /** Independent sets form a matroid, so taking the lightest vectors first gives the lightest basis among them. */
    private static Sector lightest(Sector first, Sector second) {
        List<BitSet> pool = new ArrayList<>(first.checks());
        pool.addAll(second.checks());
        pool.sort(Comparator.comparingInt(BitSet::cardinality));
        Echelon space = new Echelon();
        List<BitSet> checks = new ArrayList<>();
        for (BitSet vector : new LinkedHashSet<>(pool)) {
            if (space.add(vector)) {
                checks.add(vector);
            }
        }
        List<BitSet> logicals = new ArrayList<>(first.logicals());
        for (int i = 0; i < logicals.size(); i++) {
            if (second.logicals().get(i).cardinality() < logicals.get(i).cardinality()) {
                logicals.set(i, second.logicals().get(i));
            }
        }
        return new Sector(checks, logicals);
    }

    private static int weight(Sector sector) {
        return sector.checks().stream().mapToInt(BitSet::cardinality).sum()
                + sector.logicals().stream().mapToInt(BitSet::cardinality).sum();
    }
}
