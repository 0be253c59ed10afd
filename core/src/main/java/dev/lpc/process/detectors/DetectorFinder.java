package dev.lpc.process.detectors;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.faults.FixedValues;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Adds the local detectors that a process lacks. */
public final class DetectorFinder {
    /** The outcomes that a second search may have, once rounds have differed. */
    private static final int MAX_OUTCOMES = 20_000;

    /** Every period up to 8 divides this. */
    private static final int LONG_STRIDE = 840;

    private DetectorFinder() {}

    /**
     * The same process with more detectors, each right after its last outcome. They reveal no observable.
     *
     * @throws DiagnosticException if a declared sum is not fixed, or a long repeat's rounds never look alike
     */
    public static QuantumProcess complete(QuantumProcess process) {
        return complete(process, count -> {});
    }

    /** @param leftOut hears of how many wide checks were left out, if only then can the faults be matched */
    public static QuantumProcess complete(QuantumProcess process, IntConsumer leftOut) {
        FixedValues.require(process);
        if (process.outcomes() == 0) return process;
        int d = process.dimension().value();
        // Sums over all rounds have the period d, and gates mostly have a small one.
        int small = d <= 64 ? 12 * d / Integers.gcd(12, d) : 12;
        PlacedStep tooLong = null;
        for (long stride : new long[] {small, LONG_STRIDE, Long.MAX_VALUE}) {
            UnfoldedRounds unfolding = new UnfoldedRounds(process, stride);
            if (tooLong != null && unfolding.keptOutcomes() > MAX_OUTCOMES) break;
            Optional<QuantumProcess> completed = unfolding
                    .unfolded()
                    .filter(DetectorFinder::isFixed)
                    .flatMap(steps -> unfolding.withDetectors(
                            MissingDetectors.of(Experiment.of(steps.inGates()), unfolding, leftOut)))
                    .filter(DetectorFinder::isFixed);
            if (completed.isPresent()) return completed.get();
            tooLong = unfolding.firstGap().orElseThrow(() -> new IllegalStateException("a found detector is random"));
        }
        throw new DiagnosticException(Diagnostic.error(
                        Kind.LIMIT,
                        Objects.requireNonNull(tooLong).span(),
                        "this repeat is too long to find its detectors")
                .withNote(String.format(
                        Locale.ROOT,
                        "Its rounds cannot be treated alike, and then a process may have %,d outcomes.",
                        MAX_OUTCOMES))
                .withHint("Lower its count."));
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
