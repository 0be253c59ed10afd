package dev.lpc.process.detectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.distance.CircuitDistance;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectorFinderTest {
    private static final long BILLION = 1_000_000_000;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9})
    void detectorsAndObservablesGenerateEveryCheckAndShareNone(int d) {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(d);
        int complete = 0;
        for (int run = 0; run < 120; run++) {
            QuantumProcess process = RandomProcesses.noisy(dimension, d < 4 ? 3 : d < 8 ? 2 : 1, 14, random);
            int outcomes = (int) process.outcomes();
            if (Math.pow(d, outcomes) > 1500) continue;
            List<List<Integer>> checks = checks(process.noiseless());
            List<List<Integer>> observables = new ArrayList<>();
            List<PlacedStep> steps = new ArrayList<>(process.steps());
            for (int index = 0; index < run % 3; index++) {
                observables.add(checks.get(random.nextInt(checks.size())));
                steps.add(new PlacedStep(
                        new Step.Observable(index, sum(observables.get(index)), SparsePauli.identity(dimension))));
            }
            List<List<Integer>> declared =
                    run % 4 == 0 ? List.of(checks.get(random.nextInt(checks.size()))) : List.of();
            declared.forEach(check -> steps.add(new PlacedStep(new Step.Detector(sum(check), List.of()))));

            QuantumProcess found = DetectorFinder.complete(process.with(steps));

            Set<List<Integer>> detected = span(detectors(found), outcomes, d);
            Set<List<Integer>> logical = span(observables, outcomes, d);
            assertThat(new HashSet<>(checks).containsAll(detected))
                    .as("%s", found)
                    .isTrue();
            assertThat(detected.containsAll(declared)).isTrue();
            long revealed = logical.stream().filter(detected::contains).count();
            assertThat(logical.stream().filter(span(declared, outcomes, d)::contains))
                    .as("%s", found)
                    .hasSize((int) revealed);
            // An observable such as 2m at d = 4 leaves m neither a detector nor generated.
            boolean isFree = logical.size() == Math.pow(d, observables.size()) && revealed == 1;
            if (isFree || d == 2 || d == 3 || d == 6) {
                assertThat(detected.size() * logical.size() / revealed)
                        .as("%s", found)
                        .isEqualTo(checks.size());
                complete++;
            }
        }
        assertThat(complete).isGreaterThan(10);
    }

    @ParameterizedTest
    @CsvSource({"2, 4, 1", "2, 4, 4", "3, 3, 3", "4, 3, 2", "6, 3, 3"})
    void findsThePlaquettesOfAShuffledTorus(int d, int size, int rounds) {
        QuantumProcess found = DetectorFinder.complete(torus(d, size, rounds, 2));

        // Only the product of the first round's X checks is larger than a plaquette and its last outcome.
        assertThat(detectors(found).stream().map(DetectorFinderTest::weight).filter(weight -> weight > 5))
                .containsExactly((long) size * size);
        assertThat(CircuitDistance.of(found, Effort.NORMAL).upper()).hasValue(size);
        assertThat(DetectorFinder.complete(found)).isEqualTo(found);
    }

    @Test
    void leavesOutALogicalValueThatWouldPreventMatching() {
        List<Integer> leftOut = new ArrayList<>();
        QuantumProcess found = DetectorFinder.complete(torus(2, 4, 3, 1), leftOut::add);

        assertThat(leftOut).containsExactly(1);
        assertThat(detectors(found)).hasSameSizeAs(detectors(DetectorFinder.complete(torus(2, 4, 3, 2))));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void keepsABillionRoundsFolded(int d) {
        QuantumProcess source = torus(d, 3, BILLION, 2);
        QuantumProcess found = DetectorFinder.complete(source);

        assertThat(found.outcomes()).isEqualTo(source.outcomes());
        assertThat(BackwardSweep.detectors(found.steps())).isEqualTo(18 * BILLION);
        assertThat(Steps.written(found.steps()).count()).isLessThan(400);
    }

    @Test
    void reachesAcrossNestedLongRepeats() {
        Dimension dimension = Dimension.of(3);
        Step fourier = new UnitaryStep.Gates(List.of(new Operation(Gate.F, 1, 0, Operation.NONE)));
        Step measure = new Step.Measure(dimension, 0);
        Step rounds = Step.Repeat.of(1000, Step.Repeat.of(1000, new Step.Measure(dimension, 1)));

        QuantumProcess found =
                DetectorFinder.complete(QuantumProcess.of(dimension, 2, fourier, measure, rounds, measure));

        assertThat(found.steps().get(found.steps().size() - 1).step().reads()).hasToString("m[-1] - m[-1000002]");
        assertThat(BackwardSweep.detectors(found.steps())).isEqualTo(1_000_001);
    }

    @Test
    void refusesALongRepeatWhoseMiddleIsRead() {
        Dimension qubit = Dimension.QUBIT;
        QuantumProcess process = QuantumProcess.of(
                qubit,
                1,
                Step.Repeat.of(BILLION, new Step.Measure(qubit, 0)),
                new Step.Detector(OutcomeSum.of(BILLION / 2), List.of()));

        DiagnosticException refusal = assertThrows(DiagnosticException.class, () -> DetectorFinder.complete(process));

        assertThat(refusal.diagnostic().kind()).isEqualTo(Kind.LIMIT);
    }

    /** A toric code's memory with products measured directly, and its qudits and checks in a random order. */
    private static QuantumProcess torus(int d, int size, long rounds, int observables) {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(size);
        int side = 2 * size;
        List<Integer> sites = new ArrayList<>();
        for (int site = 0; site < side * side; site++) {
            if ((site / side + site % side) % 2 == 1) sites.add(site);
        }
        Collections.shuffle(sites, random);
        List<Step> round = new ArrayList<>();
        for (int site = 0; site < side * side; site++) {
            if (sites.contains(site)) continue;
            int row = site / side;
            List<SparsePauli.OnQudit> factors = new ArrayList<>();
            for (int[] step : new int[][] {{0, 1}, {0, -1}, {1, 0}, {-1, 0}}) {
                int qudit = sites.indexOf((row + step[0] + side) % side * side + (site + step[1] + side) % side);
                factors.add(
                        row % 2 == 0
                                ? new SparsePauli.OnQudit(qudit, step[0] + step[1], 0)
                                : new SparsePauli.OnQudit(qudit, 0, step[0] - step[1]));
            }
            round.add(new Step.Measure(new SparsePauli(dimension, 0, factors), 0.01, false, ""));
        }
        Collections.shuffle(round, random);
        for (int qudit = 0; qudit < sites.size(); qudit++) {
            round.add(new NoiseStep.Depolarize(0.01, List.of(QuditAxes.of(dimension, qudit))));
        }
        List<Step> steps = new ArrayList<>(List.of(Step.Repeat.of(rounds, round.toArray(Step[]::new))));
        for (int qudit = 0; qudit < sites.size(); qudit++) steps.add(new Step.Measure(dimension, qudit));
        for (int index = 0; index < observables; index++) {
            OutcomeSum line = OutcomeSum.ZERO;
            for (int along = 1; along < side; along += 2) {
                line = line.plus(OutcomeSum.of(sites.indexOf(index == 0 ? along : along * side) - sites.size()));
            }
            steps.add(new Step.Observable(index, line, SparsePauli.identity(dimension)));
        }
        return QuantumProcess.of(dimension, sites.size(), steps.toArray(Step[]::new));
    }

    /** The coefficients of every sum that has one value in all records. */
    private static List<List<Integer>> checks(QuantumProcess process) {
        int d = process.dimension().value();
        int outcomes = (int) process.outcomes();
        Set<List<Integer>> records = DenseProcess.distribution(process).keySet();
        List<List<Integer>> units = IntStream.range(0, outcomes)
                .mapToObj(i -> IntStream.range(0, outcomes)
                        .mapToObj(j -> i == j ? 1 : 0)
                        .toList())
                .toList();
        return span(units, outcomes, d).stream()
                .filter(sum -> records.stream()
                                .map(shot -> IntStream.range(0, outcomes)
                                                .map(i -> sum.get(i) * shot.get(i))
                                                .sum()
                                        % d)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1)
                .toList();
    }

    private static Set<List<Integer>> span(List<List<Integer>> generators, int outcomes, int d) {
        Set<List<Integer>> span = new HashSet<>(Set.of(Collections.nCopies(outcomes, 0)));
        for (List<Integer> generator : generators) {
            for (List<Integer> known : List.copyOf(span)) {
                IntStream.range(1, d)
                        .forEach(times -> span.add(IntStream.range(0, outcomes)
                                .mapToObj(i -> (known.get(i) + times * generator.get(i)) % d)
                                .toList()));
            }
        }
        return span;
    }

    private static List<List<Integer>> detectors(QuantumProcess process) {
        List<List<Integer>> detectors = new ArrayList<>();
        long[] recorded = {0};
        Steps.unfold(process.steps(), 100_000, "A test", placed -> {
            recorded[0] += placed.step().outcomes();
            if (!(placed.step() instanceof Step.Detector detector)) return;
            List<Integer> sum = new ArrayList<>(Collections.nCopies((int) process.outcomes(), 0));
            OutcomeSum collected = detector.sum().absolute(recorded[0]).collected(process.dimension());
            collected.terms().forEach(term -> sum.set((int) term.index(), term.coefficient()));
            detectors.add(sum);
        });
        return detectors;
    }

    private static OutcomeSum sum(List<Integer> coefficients) {
        return new OutcomeSum(IntStream.range(0, coefficients.size())
                .mapToObj(i -> new OutcomeSum.Summand(i, coefficients.get(i)))
                .toList());
    }

    private static long weight(List<Integer> coefficients) {
        return coefficients.stream().filter(coefficient -> coefficient != 0).count();
    }
}
