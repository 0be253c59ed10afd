package dev.lpc.process.flow;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.linear.LocalRing;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Linear equations whose unknowns are forms, and which need hold only up to checks. In each, the Paulis of a row are the
 * coefficients and its form is the right side.
 *
 * <p>Forms cannot always be divided, so a choice for one unknown could spoil the next. Over each prime-power factor of
 * Z_d, though, pivots can be taken so that each divides its whole row. Every equation is then one division of its own.
 */
final class FeedbackSystem {
    private final int d;
    private final List<FlowRow> equations;
    private final CheckBasis checks;

    /** The keys of the lanes of a packed equation: first the unknowns, and then the terms of the forms. */
    private final int[] unknowns;

    private final int[] terms;
    private final Map<Integer, Integer> lanes = new HashMap<>();
    private final Map<Integer, CheckBasis> checksByDivisor = new HashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record SolvedRow(long[] row, int lane) {}

    FeedbackSystem(int d, List<FlowRow> equations, CheckBasis checks) {
        this.d = d;
        this.equations = equations;
        this.checks = checks;
        this.unknowns = likeliestFirst(equations);
        for (int lane = 0; lane < unknowns.length; lane++) lanes.put(unknowns[lane], lane);
        this.terms = Stream.concat(equations.stream().map(FlowRow::form), checks.checks().stream())
                .flatMapToInt(form -> IntStream.range(0, form.size()).map(form::key))
                .collect(TreeSet<Integer>::new, TreeSet::add, TreeSet::addAll)
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Early unknowns become the pivots. Those that mend many equations and disturb few make a light solution. */
    private static int[] likeliestFirst(List<FlowRow> equations) {
        Map<Integer, Integer> harm = new TreeMap<>();
        for (FlowRow equation : equations) {
            int change = equation.form().isZero() ? 1 : -1;
            for (int i = 0; i < equation.paulis().size(); i++)
                harm.merge(equation.paulis().key(i), change, Integer::sum);
        }
        return harm.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    /** A form for some of the unknowns, with which the others can be 0. */
    Optional<SortedMap<Integer, SparseVector>> solve() {
        SortedMap<Integer, SparseVector> solution = new TreeMap<>();
        for (LocalRing ring : LocalRing.factors(Kernel.of(d))) {
            Optional<List<SolvedRow>> rows = solve(ring);
            if (rows.isEmpty()) return Optional.empty();
            for (SolvedRow solved : rows.get()) {
                SparseVector part = rightSide(ring.kernel(), solved.row).times(ring.one(), d);
                solution.merge(unknowns[solved.lane], part, (a, b) -> a.plus(b, 1, d));
            }
        }
        return Optional.of(solution);
    }

    private Optional<List<SolvedRow>> solve(LocalRing ring) {
        Kernel kernel = ring.kernel();
        List<long[]> open = new ArrayList<>();
        for (FlowRow equation : equations) {
            long[] row = kernel.newRow(unknowns.length + terms.length);
            pack(kernel, row, equation.paulis(), key -> Objects.requireNonNull(lanes.get(key)));
            pack(kernel, row, equation.form(), key -> unknowns.length + Arrays.binarySearch(terms, key));
            open.add(row);
        }
        List<SolvedRow> solved = new ArrayList<>();
        for (int divisor = 1; divisor < ring.modulus(); divisor *= ring.prime()) {
            for (int i = open.size() - 1; i >= 0; i--) {
                int lane = ring.firstIndivisible(open.get(i), divisor * ring.prime());
                if (lane < 0 || lane >= unknowns.length) continue;
                long[] row = open.remove(i);
                kernel.scale(row, CheckBasis.normalizer(kernel.get(row, lane), ring.modulus()));
                for (long[] other : open) subtract(kernel, other, row, kernel.get(other, lane) / divisor);
                if (!makeDivisible(kernel, row, divisor)) return Optional.empty();
                long[] quotient = divisor == 1 ? row : ring.divide(row, divisor);
                for (SolvedRow earlier : solved) subtract(kernel, earlier.row, quotient, kernel.get(earlier.row, lane));
                solved.add(new SolvedRow(quotient, lane));
                Cancellation.check();
            }
        }
        boolean isConsistent = open.stream().allMatch(row -> makeDivisible(kernel, row, ring.modulus()));
        return isConsistent ? Optional.of(solved) : Optional.empty();
    }

    private static void subtract(Kernel kernel, long[] target, long[] source, int factor) {
        if (factor != 0) kernel.addMultiple(target, source, kernel.negate(factor));
    }

    /** Adds a check to a right side so that a divisor divides it, if there is one. */
    private boolean makeDivisible(Kernel kernel, long[] row, int divisor) {
        if (divisor == 1) return true;
        SparseVector rest = checksByDivisor
                .computeIfAbsent(divisor, this::checksWithResidues)
                .remainder(withResidues(rightSide(kernel, row), divisor));
        if (!rest.isZero() && rest.lastKey() >= terms.length) return false;
        for (int i = 0; i < terms.length; i++) kernel.set(row, unknowns.length + i, rest.get(i) % kernel.modulus());
        return true;
    }

    private CheckBasis checksWithResidues(int divisor) {
        CheckBasis basis = new CheckBasis(d);
        for (SparseVector check : checks.checks()) basis.add(withResidues(check, divisor));
        return basis;
    }

    /** A form by its lanes, and after it a copy that is zero exactly if the divisor divides the form. */
    private SparseVector withResidues(SparseVector form, int divisor) {
        SparseVector.Builder both = new SparseVector.Builder(2 * form.size());
        for (int i = 0; i < form.size(); i++) both.add(Arrays.binarySearch(terms, form.key(i)), form.value(i));
        for (int i = 0; i < form.size(); i++) {
            both.add(terms.length + Arrays.binarySearch(terms, form.key(i)), form.value(i) % divisor * (d / divisor));
        }
        return both.build();
    }

    private static void pack(Kernel kernel, long[] row, SparseVector vector, IntUnaryOperator lane) {
        for (int i = 0; i < vector.size(); i++) {
            kernel.set(row, lane.applyAsInt(vector.key(i)), vector.value(i) % kernel.modulus());
        }
    }

    private SparseVector rightSide(Kernel kernel, long[] row) {
        SparseVector.Builder form = new SparseVector.Builder(4);
        for (int lane = kernel.nextNonZero(row, unknowns.length); lane >= 0; lane = kernel.nextNonZero(row, lane + 1)) {
            form.add(terms[lane - unknowns.length], kernel.get(row, lane));
        }
        return form.build();
    }
}
