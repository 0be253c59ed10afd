package dev.lpc.process.detectors;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.distance.CircuitDistance;
import dev.lpc.process.errors.ErrorModel;
import dev.lpc.process.flow.SparseVector;
import dev.lpc.process.noise.NoiseModel;
import dev.lpc.synthesis.options.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A process without repeats, taken apart into what it does and what it claims.
 *
 * @param bare the same from |0…0>, without detectors or observables
 * @param declared the sums of its detectors
 * @param observables their sums, in which a Pauli term counts as an outcome that no check has
 */
record Experiment(
        QuantumProcess process, QuantumProcess bare, List<SparseVector> declared, List<SparseVector> observables) {
    static Experiment of(QuantumProcess process) {
        int d = process.dimension().value();
        List<PlacedStep> bare = new ArrayList<>();
        List<SparseVector> declared = new ArrayList<>();
        Map<Integer, SparseVector> observables = new TreeMap<>();
        long recorded = 0;
        int unmeasured = (int) process.outcomes();
        for (PlacedStep placed : process.steps()) {
            Step step = placed.step();
            SparseVector sum = vector(step.reads().absolute(recorded).collected(process.dimension()));
            if (step instanceof Step.Detector) {
                declared.add(sum);
            } else if (step instanceof Step.Observable part) {
                // A Pauli before the first outcome only names the initial state.
                if (recorded > 0 && !part.pauli().factors().isEmpty()) {
                    sum = sum.plus(SparseVector.of(unmeasured++, 1), 1, d);
                }
                observables.merge(part.index(), sum, (earlier, more) -> earlier.plus(more, 1, d));
            } else {
                bare.add(placed);
            }
            recorded += step.outcomes();
        }
        return new Experiment(
                process,
                new QuantumProcess(process.dimension(), process.qudits(), Optional.of(List.of()), bare),
                declared,
                List.copyOf(observables.values()));
    }

    private static SparseVector vector(OutcomeSum collected) {
        SparseVector.Builder vector = new SparseVector.Builder(collected.terms().size());
        collected.terms().forEach(term -> vector.add((int) term.index(), term.coefficient()));
        return vector.build();
    }

    /** A process with detectors for some sums at its end. */
    static QuantumProcess withDetectors(QuantumProcess process, List<SparseVector> sums) {
        List<PlacedStep> steps = new ArrayList<>(process.steps());
        for (SparseVector sum : sums) {
            List<OutcomeSum.Summand> terms = IntStream.range(0, sum.size())
                    .mapToObj(i -> new OutcomeSum.Summand(sum.key(i), sum.value(i)))
                    .toList();
            steps.add(new PlacedStep(new Step.Detector(new OutcomeSum(terms), List.of())));
        }
        return process.with(steps);
    }

    int d() {
        return process.dimension().value();
    }

    List<SparseVector> withDeclared(List<SparseVector> sums) {
        return Stream.concat(declared.stream(), sums.stream()).toList();
    }

    /** By a quick search. It is 0 if no faults are found that change an observable, which is then as good as revealed. */
    int distanceWith(List<SparseVector> detectors) {
        QuantumProcess noisy = process.firstNoise().isPresent()
                ? process
                : NoiseModel.parse("uniform:0.001").applyTo(process);
        return CircuitDistance.of(withDetectors(noisy, detectors), Effort.FAST)
                .upper()
                .orElse(0);
    }

    /** Matching is for qubits, so nothing stands against any detectors in another dimension. */
    boolean canBeMatchedWith(List<SparseVector> detectors) {
        try {
            if (d() == 2) ErrorModel.of(withDetectors(process, detectors), true);
            return true;
        } catch (DiagnosticException cannotBeSplit) {
            return false;
        }
    }

    /** Those of some checks, in their order, that are new and reveal no observable. */
    List<SparseVector> detectorsAmong(List<Check> checks) {
        DetectorChoice choice = new DetectorChoice(d(), declared, observables);
        checks.forEach(check -> choice.offer(check.sum()));
        return choice.taken();
    }
}
