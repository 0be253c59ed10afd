package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.errors.ErrorModel;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.process.flow.SparseVector;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;

/** Adds the local detectors that a process lacks. */
public final class DetectorFinder {
    /** The most rounds of one repeat that are searched. */
    private static final int MOST_ROUNDS = 1000;

    /** Checks that last as long as an observable are left out only if they are the exception. */
    private static final int LOCAL_PER_LASTING = 8;

    private DetectorFinder() {}

    /**
     * The same process with more detectors, each right after its last outcome. They reveal no observable.
     *
     * @throws DiagnosticException if a declared sum is not fixed, or a long repeat's rounds never look alike
     */
    public static QuantumProcess complete(QuantumProcess process) {
        return complete(process, count -> {});
    }

    /** @param leftOut hears of how many long checks were left out, if only then can the faults be matched */
    public static QuantumProcess complete(QuantumProcess process, IntConsumer leftOut) {
        FixedValues.require(process);
        if (process.outcomes() == 0) return process;
        int d = process.dimension().value();
        // Sums over all rounds have the period d, and gates mostly have a small one.
        int small = d <= 64 ? 12 * d / Integers.gcd(12, d) : 12;
        PlacedStep tooLong = null;
        for (int stride : new int[] {small, 840, MOST_ROUNDS}) {
            Unfolding unfolding = new Unfolding(process, stride);
            Optional<QuantumProcess> completed = unfolding
                    .unfolded()
                    .filter(DetectorFinder::isFixed)
                    .flatMap(steps -> unfolding.withDetectors(
                            missing(Experiment.of(steps.inGates()), unfolding.periods(), leftOut)))
                    .filter(DetectorFinder::isFixed);
            if (completed.isPresent()) return completed.get();
            tooLong = unfolding.firstGap().orElseThrow(() -> new IllegalStateException("a found detector is random"));
        }
        throw new DiagnosticException(
                Diagnostic.error(Kind.LIMIT, tooLong.span(), "this repeat is too long to find its detectors")
                        .withNote("Its rounds do not get the same detectors, and then it may have " + MOST_ROUNDS + ".")
                        .withHint("Lower its count."));
    }

    private static List<SparseVector> missing(Experiment experiment, Set<Integer> periods, IntConsumer leftOut) {
        DetectorGroup group = new DetectorGroup(experiment);
        if (group.generators().size() == experiment.declared().size()) return List.of();
        List<List<Check>> sets = new LightChecks(experiment.bare(), group.generators()).search(periods);
        Optional<List<SparseVector>> matched = firstMatched(experiment, sets);
        if (matched.isPresent()) return matched.get();
        List<SparseVector> local = group.localGenerators();
        int lasting = group.generators().size() - local.size();
        if (lasting > 0 && lasting <= local.size() / LOCAL_PER_LASTING) {
            matched = firstMatched(experiment, new LightChecks(experiment.bare(), local).search(periods));
            if (matched.isPresent()) leftOut.accept(lasting);
        }
        return matched.orElseGet(() -> experiment.detectorsAmong(sets.get(0)));
    }

    private static Optional<List<SparseVector>> firstMatched(Experiment experiment, List<List<Check>> sets) {
        return sets.stream()
                .map(experiment::detectorsAmong)
                .filter(found -> canBeMatched(experiment, found))
                .findFirst();
    }

    /** Matching is for qubits, so nothing stands against a set in another dimension. */
    private static boolean canBeMatched(Experiment experiment, List<SparseVector> found) {
        if (experiment.d() != 2) return true;
        try {
            ErrorModel.of(Experiment.withDetectors(experiment.process(), found), true);
            return true;
        } catch (DiagnosticException cannotBeSplit) {
            return false;
        }
    }

    private static boolean isFixed(QuantumProcess process) {
        try {
            FixedValues.require(process);
            return true;
        } catch (DiagnosticException error) {
            if (error.diagnostic().kind() != Kind.NOT_FIXED) throw error;
            return false;
        }
    }
}
