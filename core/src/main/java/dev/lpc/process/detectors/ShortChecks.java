package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.flow.CheckBasis;
import dev.lpc.process.flow.SparseVector;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Generators of a group of checks in minimal-span form: each ends at an outcome of its own, and starts as late as it
 * can. So those within a stretch of time generate all that are.
 */
final class ShortChecks {
    private final int d;
    private final Regions regions;
    private final NavigableMap<Integer, Check> byEnd = new TreeMap<>();

    ShortChecks(QuantumProcess bare, List<SparseVector> sums) {
        this.d = bare.dimension().value();
        CheckBasis basis = new CheckBasis(d);
        sums.forEach(basis::add);
        this.regions = new Regions(bare, List.copyOf(basis.checks()), Regions.Faults.ENDS);
        NavigableMap<Integer, List<Check>> byStart = new TreeMap<>();
        regions.checks().forEach(check -> file(check, byStart));
        while (!byStart.isEmpty()) {
            Cancellation.check();
            List<Check> sharing = byStart.pollFirstEntry().getValue();
            sharing.sort(Comparator.comparingInt(Check::lastOutcome));
            for (int i = 0; i < sharing.size(); i++) {
                Check check = sharing.get(i);
                withLaterStart(check, sharing.subList(0, i))
                        .ifPresentOrElse(later -> file(later, byStart), () -> byEnd.put(check.lastOutcome(), check));
            }
        }
    }

    private static void file(Check check, NavigableMap<Integer, List<Check>> byStart) {
        byStart.computeIfAbsent(check.region().key(0), start -> new ArrayList<>())
                .add(check);
    }

    private Optional<Check> withLaterStart(Check check, List<Check> endingEarlier) {
        for (int i = endingEarlier.size() - 1; i >= 0; i--) {
            Check other = endingEarlier.get(i);
            OptionalInt factor =
                    Integers.solve(other.region().value(0), check.region().value(0), d);
            if (factor.isPresent()) return Optional.of(check.plus(other, -factor.getAsInt(), d));
        }
        return Optional.empty();
    }

    /** By rising last outcome. */
    List<Check> checks() {
        return List.copyOf(byEnd.values());
    }

    int duration(Check check) {
        return regions.duration(check);
    }

    /** Whether a sum is made of generators that end at or after an outcome. */
    boolean generates(SparseVector sum, int from) {
        return takeApart(sum, from, part -> {});
    }

    /** The generators that some sums are made of. */
    Set<Check> partsOf(List<SparseVector> sums) {
        Set<Check> parts = new HashSet<>();
        for (SparseVector sum : sums) takeApart(sum, 0, parts::add);
        return parts;
    }

    private boolean takeApart(SparseVector sum, int from, Consumer<Check> parts) {
        SparseVector rest = sum;
        while (!rest.isZero() && rest.lastKey() >= from) {
            Check part = byEnd.get(rest.lastKey());
            if (part == null || rest.lastValue() % part.sum().lastValue() != 0) break;
            parts.accept(part);
            rest = rest.plus(part.sum(), -(rest.lastValue() / part.sum().lastValue()), d);
        }
        return rest.isZero();
    }
}
