package dev.lpc.eval;

import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import java.util.function.UnaryOperator;

/** Renumbers the outcomes that steps name. */
final class StepOutcomes {
    private StepOutcomes() {}

    /** The outcomes that a step itself names. */
    static OutcomeSum of(Step step) {
        if (step instanceof Step.Correct feedback) return feedback.power();
        if (step instanceof Step.Detector detector) return detector.sum();
        return step instanceof Step.Observable observable ? observable.sum() : OutcomeSum.ZERO;
    }

    static PlacedStep changed(PlacedStep placed, UnaryOperator<OutcomeSum> change) {
        Step step = placed.step();
        if (step instanceof Step.Correct feedback) {
            return placed.with(new Step.Correct(feedback.pauli(), change.apply(feedback.power())));
        }
        if (step instanceof Step.Detector detector) {
            return placed.with(new Step.Detector(change.apply(detector.sum()), detector.coordinates()));
        }
        return step instanceof Step.Observable value
                ? placed.with(new Step.Observable(value.index(), change.apply(value.sum()), value.pauli()))
                : placed;
    }

    /** Adds to each index from the given one on, which is not negative. */
    static OutcomeSum shifted(OutcomeSum sum, long from, long distance) {
        return new OutcomeSum(sum.terms().stream()
                .map(term -> term.index() < from
                        ? term
                        : new OutcomeSum.Summand(term.index() + distance, term.coefficient()))
                .toList());
    }
}
