package dev.lpc.algebra;

import dev.lpc.algebra.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Finds the constraints to blame when a completion fails: a combination that vanishes on one side only.
 *
 * <p>It eliminates in the order given and tracks where each row came from, which a completion that succeeds need not.
 */
final class Diagnosis {
    private final LocalRing ring;
    private final Kernel kernel;
    private final List<Combination> pivots = new ArrayList<>();

    /** The sum of some constraints, with the factor of each. */
    private final class Combination {
        final long[] key;
        final long[] value;
        final long[] factors;
        int pivot;
        int divisor;

        Combination(long[] key, long[] value, long[] factors) {
            this.key = key;
            this.value = value;
            this.factors = factors;
        }

        /** Clears this key at the other's pivot, where it is a multiple of the other's divisor. */
        void eliminate(Combination other) {
            int entry = kernel.get(key, other.pivot);
            if (entry != 0) {
                int unit = kernel.get(other.key, other.pivot) / other.divisor;
                int factor = kernel.negate(kernel.multiply(entry / other.divisor, kernel.invert(unit)));
                kernel.addMultiple(key, other.key, factor);
                kernel.addMultiple(value, other.value, factor);
                kernel.addMultiple(factors, other.factors, factor);
            }
        }
    }

    private Diagnosis(LocalRing ring) {
        this.ring = ring;
        this.kernel = ring.kernel();
    }

    /** Blames the last of some rows, and the others, if they have a relation among the keys that the values lack. */
    static Optional<Violation> brokenRelation(
            LocalRing ring,
            long[][] keys,
            int keyLanes,
            long[][] values,
            int valueLanes,
            BiFunction<Integer, List<Integer>, Violation> blame) {
        Diagnosis diagnosis = new Diagnosis(ring);
        List<Combination> rows = new ArrayList<>();
        for (int i = 0; i < keys.length; i++) {
            long[] key = ring.project(keys[i], keyLanes).clone();
            long[] value = ring.project(values[i], valueLanes).clone();
            rows.add(diagnosis.new Combination(key, value, ring.kernel().unitRow(keys.length, i)));
        }
        List<Integer> involved = diagnosis.search(rows);
        int last = involved.size() - 1;
        return last < 0 ? Optional.empty() : Optional.of(blame.apply(involved.get(last), involved.subList(0, last)));
    }

    /** Takes as pivots the entries that p does not divide, then those that p² does not, and so on. */
    private List<Integer> search(List<Combination> rows) {
        List<Combination> pending = rows;
        for (int divisor = 1; divisor < ring.modulus(); divisor *= ring.prime()) {
            List<Combination> later = new ArrayList<>();
            for (Combination row : pending) {
                pivots.forEach(row::eliminate);
                row.pivot = ring.firstIndivisible(row.key, divisor * ring.prime());
                row.divisor = kernel.isZero(row.key) ? ring.modulus() : divisor;
                if (ring.firstIndivisible(row.value, row.divisor) >= 0) {
                    return involved(row);
                }
                (row.pivot < 0 ? later : pivots).add(row);
            }
            pending = later;
        }
        return List.of();
    }

    /** The constraints in the multiple of a row that makes its key vanish. */
    private List<Integer> involved(Combination row) {
        kernel.scale(row.factors, ring.modulus() / row.divisor);
        List<Integer> indices = new ArrayList<>();
        for (int i = kernel.nextNonZero(row.factors, 0); i >= 0; i = kernel.nextNonZero(row.factors, i + 1)) {
            indices.add(i);
        }
        return indices;
    }
}
