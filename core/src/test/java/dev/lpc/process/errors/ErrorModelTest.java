package dev.lpc.process.errors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.errors.ErrorModel.Block;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.errors.ErrorModel.Loop;
import dev.lpc.process.errors.ErrorModel.Stretch;
import dev.lpc.process.faults.Shifts;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorModelTest {
    private static final Dimension QUBIT = Dimension.QUBIT;

    /** The mechanisms of every round, numbered as a reader of the text would number them. */
    private static List<ErrorMechanism> unfolded(ErrorModel model) {
        List<ErrorMechanism> all = new ArrayList<>();
        assertThat(unfold(model.blocks(), 0, model.detectors(), all)).isEqualTo(model.detectors());
        return all;
    }

    private static long unfold(List<Block> blocks, long first, long detectors, List<ErrorMechanism> out) {
        long next = first;
        for (Block block : blocks) {
            if (block instanceof Loop loop) {
                for (int round = 0; round < loop.count(); round++) next = unfold(loop.body(), next, detectors, out);
                continue;
            }
            Stretch stretch = (Stretch) block;
            long offset = next - stretch.firstDetector();
            for (ErrorMechanism each : stretch.mechanisms()) {
                List<Shifts> parts = each.parts().stream()
                        .map(part -> part.renumbered(sum -> sum < detectors ? sum + offset : sum))
                        .toList();
                out.add(new ErrorMechanism(each.probability(), parts, each.isUniform(), each.cause()));
            }
            next += stretch.declarations().stream()
                    .filter(placed -> placed.step() instanceof Step.Detector)
                    .count();
        }
        return next;
    }

    /** What a mechanism may add, all with the same probability. */
    private static Set<Shifts> cases(ErrorMechanism mechanism, Dimension dimension) {
        if (!mechanism.isUniform()) {
            return Set.of(mechanism.parts().stream().reduce(Shifts.NONE, (a, b) -> a.plus(b, 1, dimension)));
        }
        Set<Shifts> span = new HashSet<>(Set.of(Shifts.NONE));
        for (Shifts generator : mechanism.parts()) {
            for (Shifts known : List.copyOf(span)) {
                for (int k = 1; k < dimension.value(); k++) span.add(known.plus(generator, k, dimension));
            }
        }
        span.remove(Shifts.NONE);
        return span;
    }

    private static Map<Shifts, Double> events(ErrorModel model) {
        Map<Shifts, Double> events = Map.of(Shifts.NONE, 1.0);
        for (ErrorMechanism mechanism : unfolded(model)) {
            Set<Shifts> cases = cases(mechanism, model.dimension());
            double p = mechanism.probability();
            assertThat(p).isBetween(0.0, 1.0);
            Map<Shifts, Double> next = new HashMap<>();
            events.forEach((before, weight) -> {
                next.merge(before, weight * (1 - p), Double::sum);
                for (Shifts added : cases) {
                    next.merge(before.plus(added, 1, model.dimension()), weight * p / cases.size(), Double::sum);
                }
            });
            events = next;
        }
        return events;
    }

    private static Map<Shifts, Double> eventsByAmplitudes(QuantumProcess process) {
        List<Integer> fixed = DenseProcess.detectorValues(process.noiseless())
                .keySet()
                .iterator()
                .next();
        long[] sums = IntStream.range(0, fixed.size()).asLongStream().toArray();
        Map<Shifts, Double> events = new HashMap<>();
        DenseProcess.detectorValues(process)
                .forEach((values, probability) -> events.put(
                        Shifts.of(sums, i -> process.dimension().reduce(values.get(i) - fixed.get(i))), probability));
        return events;
    }

    private static void assertClose(
            Map<Shifts, Double> actual, Map<Shifts, Double> expected, double tolerance, Object about) {
        Set<Shifts> all = new HashSet<>(actual.keySet());
        all.addAll(expected.keySet());
        for (Shifts events : all) {
            assertThat(actual.getOrDefault(events, 0.0))
                    .as("%s in %s", events, about)
                    .isCloseTo(expected.getOrDefault(events, 0.0), within(tolerance));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void eventsAreDistributedAsAmplitudesSay(int d) {
        Random random = new Random(d);
        for (int found = 0; found < 30; ) {
            QuantumProcess noisy = RandomProcesses.noisy(Dimension.of(d), d < 6 ? 2 : 1, 10, random);
            if (noisy.outcomes() == 0 || Math.pow(d, (double) noisy.outcomes()) > 64) continue;
            QuantumProcess process = RandomProcesses.withFixedSums(noisy, random);
            ErrorModel model = ErrorModel.of(process, false);
            if (model.approximated().isPresent() || unfolded(model).isEmpty()) continue;
            found++;
            assertClose(events(model), eventsByAmplitudes(process), 1e-9, process);
        }
    }

    /** Noise on half of a Bell pair, with a detector for X, for Z, and for each outcome of the noise. */
    private static QuantumProcess onBellPair(Dimension dimension, Step... noise) {
        List<Step> steps = new ArrayList<>();
        Operation fourier = new Operation(Gate.F, 1, 0, Operation.NONE);
        steps.add(new UnitaryStep.Gates(List.of(fourier, new Operation(Gate.SUM, 1, 0, 1))));
        steps.addAll(List.of(noise));
        steps.add(new UnitaryStep.Gates(List.of(new Operation(Gate.SUM, dimension.value() - 1, 0, 1), fourier)));
        steps.addAll(List.of(new Step.Measure(dimension, 0), new Step.Measure(dimension, 1)));
        long outcomes = steps.stream().mapToLong(Step::outcomes).sum();
        for (int i = 0; i < outcomes; i++) steps.add(new Step.Detector(OutcomeSum.of(i), List.of()));
        return QuantumProcess.of(dimension, 2, steps.toArray(Step[]::new));
    }

    private static Step channel(Dimension dimension, boolean isHeralded, double x, double y, double z) {
        return new NoiseStep.Channel(
                List.of(
                        new NoiseStep.ChannelCase(x, pauli(dimension, 1, 0)),
                        new NoiseStep.ChannelCase(y, pauli(dimension, 1, 1)),
                        new NoiseStep.ChannelCase(z, pauli(dimension, 0, 1))),
                List.of(QuditAxes.of(dimension, 0)),
                isHeralded);
    }

    private static Pauli pauli(Dimension dimension, int x, int z) {
        return SparsePauli.single(dimension, 0, x, z).toPauli(1);
    }

    @ParameterizedTest
    @CsvSource({".1, .2, .15", ".7, .1, .1", ".1, .6, .2", ".25, .25, .25", "0, 0, .5", "1, 0, 0", ".08, .02, .18"})
    void aChannelOnOneQubitIsExactIfIndependentFaultsCanBe(double x, double y, double z) {
        QuantumProcess process = onBellPair(QUBIT, channel(QUBIT, false, x, y, z));
        ErrorModel model = ErrorModel.of(process, false);
        assertThat(model.approximated()).isEmpty();
        assertClose(events(model), eventsByAmplitudes(process), 1e-9, process);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void casesThatExcludeEachOtherAreRightToFirstOrder(int d) {
        Dimension dimension = Dimension.of(d);
        QuantumProcess process = onBellPair(
                dimension,
                channel(dimension, true, 1e-4, 2e-4, 3e-4),
                new NoiseStep.Fault(1e-4, SparsePauli.single(dimension, 0, 1, 0), NoiseStep.Chain.FIRST),
                new NoiseStep.Fault(2e-4, SparsePauli.single(dimension, 0, 0, 1), NoiseStep.Chain.OTHERWISE));
        ErrorModel model = ErrorModel.of(process, false);
        assertThat(model.approximated()).isPresent();
        assertClose(events(model), eventsByAmplitudes(process), 1e-6, process);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void depolarizingMergesInAnyBasisAndAtAnyStrength(int d) {
        Dimension dimension = Dimension.of(d);
        QuditAxes sheared =
                new QuditAxes(SparsePauli.single(dimension, 0, 1, 2), SparsePauli.single(dimension, 0, 0, 1));
        QuantumProcess process = onBellPair(
                dimension,
                new NoiseStep.Depolarize(1, List.of(QuditAxes.of(dimension, 0))),
                new NoiseStep.Depolarize(0.1, List.of(sheared)));
        ErrorModel model = ErrorModel.of(process, false);
        assertThat(unfolded(model)).hasSize(1);
        assertClose(events(model), eventsByAmplitudes(process), 1e-9, process);
    }

    /** Rounds of classical steps, in which every sum of outcomes is fixed. */
    private static Step[] rounds(Dimension dimension, int depth, Random random) {
        List<Step> steps = new ArrayList<>();
        for (int i = random.nextInt(3, 9); i > 0; i--) {
            int qudit = random.nextInt(2);
            SparsePauli x = SparsePauli.single(dimension, qudit, 1, 0);
            OutcomeSum sum = OutcomeSum.of(random.nextInt(12) == 0 ? 1 : -random.nextInt(1, 4));
            steps.add(
                    switch (random.nextInt(depth > 0 ? 11 : 8)) {
                        case 0 -> new NoiseStep.Fault(0.1, x, NoiseStep.Chain.values()[random.nextInt(3)]);
                        case 1 -> new NoiseStep.Depolarize(0.01, List.of(QuditAxes.of(dimension, qudit)));
                        case 2, 3 ->
                            new Step.Measure(
                                    SparsePauli.single(dimension, qudit, 0, 1), 0.02, random.nextBoolean(), "");
                        case 4, 5 -> new Step.Detector(sum, List.of());
                        case 6 -> new Step.Observable(0, sum, SparsePauli.identity(dimension));
                        case 7 -> new UnitaryStep.Gates(List.of(new Operation(Gate.SUM, 1, qudit, 1 - qudit)));
                        default -> Step.Repeat.of(random.nextInt(1, 14), rounds(dimension, depth - 1, random));
                    });
        }
        return steps.toArray(Step[]::new);
    }

    /** For each set of cases, the factor by which its mechanisms together shrink what they do not fix. */
    private static Map<Set<Shifts>, Double> merged(ErrorModel model) {
        Map<Set<Shifts>, Double> factors = new HashMap<>();
        for (ErrorMechanism each : unfolded(model)) {
            Set<Shifts> cases = cases(each, model.dimension());
            factors.merge(cases, 1 - each.probability() * (cases.size() + 1) / cases.size(), (a, b) -> a * b);
        }
        return factors;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void foldingChangesNoMechanism(int d) {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(d);
        for (int folded = 0; folded < 60; ) {
            QuantumProcess process = QuantumProcess.of(
                    dimension,
                    2,
                    Step.Repeat.of(3, new Step.Measure(dimension, 0)),
                    Step.Repeat.of(1, rounds(dimension, 2, random)));
            List<PlacedStep> flat = new ArrayList<>();
            Steps.unfold(process.steps(), Long.MAX_VALUE, "The test", flat::add);
            ErrorModel model = ErrorModel.of(process, false);
            Map<Set<Shifts>, Double> actual = merged(model);
            Map<Set<Shifts>, Double> expected = merged(ErrorModel.of(process.with(flat), false));
            assertThat(actual.keySet()).as("%s", process).isEqualTo(expected.keySet());
            expected.forEach((cases, factor) -> assertThat(actual.get(cases)).isCloseTo(factor, within(1e-9)));
            if (model.blocks().stream().anyMatch(Loop.class::isInstance)) folded++;
        }
    }

    @Test
    void aLongRepeatThatDoesNotFoldIsRefused() {
        Step misread = new Step.Measure(SparsePauli.single(QUBIT, 0, 0, 1), 0.1, false, "");
        Step sinceTheStart = new Step.Detector(OutcomeSum.of(-1).plus(OutcomeSum.of(0)), List.of());
        QuantumProcess process =
                QuantumProcess.of(QUBIT, 1, misread, Step.Repeat.of(1_000_000_000, misread, sinceTheStart));
        assertThatThrownBy(() -> ErrorModel.of(process, false))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("too long");
    }

    /** The parts of the first of some faults, each on the listed qubits. Qubit 5 is the observable, and the others detectors. */
    private static String partsOfFirst(String faults) {
        List<Step> steps = new ArrayList<>();
        for (String fault : faults.split(" ", -1)) {
            List<SparsePauli.OnQudit> factors = fault.chars()
                    .mapToObj(digit -> new SparsePauli.OnQudit(digit - '0', 1, 0))
                    .toList();
            steps.add(new NoiseStep.Fault(
                    steps.isEmpty() ? 0.25 : 0.1, new SparsePauli(QUBIT, 0, factors), NoiseStep.Chain.NONE));
        }
        for (int qubit = 0; qubit < 6; qubit++) steps.add(new Step.Measure(QUBIT, qubit));
        for (int qubit = 0; qubit < 5; qubit++) steps.add(new Step.Detector(OutcomeSum.of(qubit), List.of()));
        steps.add(new Step.Observable(0, OutcomeSum.of(5), SparsePauli.identity(QUBIT)));
        return unfolded(ErrorModel.of(QuantumProcess.of(QUBIT, 6, steps.toArray(Step[]::new)), true)).stream()
                .filter(each -> each.probability() == 0.25)
                .map(each -> each.parts().toString().replaceAll("}, ", " ").replaceAll(": 1|, |[\\[\\]{}]", ""))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "0123 01 02 13, 02 13, an edge that leads nowhere is taken back",
        "01235 01 23 025 13, 025 13, the observables must add up",
        "0125 01 2, 01 2 5, observables that do not add up stand alone",
        "01235 12, 035 12, a new edge is the last resort",
    })
    void anErrorIsSplitIntoTheEdgesOfOthers(String faults, String parts, String rule) {
        assertThat(partsOfFirst(faults)).as(rule).isEqualTo(parts);
    }

    @Test
    void anErrorWithNoEdgesInItIsRefused() {
        assertThatThrownBy(() -> partsOfFirst("012 34")).hasMessageContaining("cannot be split");
    }

    @Test
    void anErrorBeforeALoopIsSplitIntoTheEdgesOfItsFirstRounds() {
        List<SparsePauli.OnQudit> all = IntStream.range(0, 3)
                .mapToObj(qubit -> new SparsePauli.OnQudit(qubit, 1, 0))
                .toList();
        Step[] round = IntStream.range(0, 3)
                .mapToObj(qubit -> new Step.Measure(SparsePauli.single(QUBIT, qubit, 0, 1), 0.1, true, ""))
                .flatMap(measure -> Stream.of(measure, new Step.Detector(OutcomeSum.of(-1), List.of())))
                .toArray(Step[]::new);
        Step fault = new NoiseStep.Fault(0.25, new SparsePauli(QUBIT, 0, all), NoiseStep.Chain.NONE);
        ErrorModel model = ErrorModel.of(
                QuantumProcess.of(QUBIT, 3, new Step.Measure(QUBIT, 0), fault, Step.Repeat.of(100, round)), true);
        assertThat(model.blocks()).hasAtLeastOneElementOfType(Loop.class);
        assertThat(unfolded(model).get(0).parts()).containsExactly(Shifts.of(0), Shifts.of(1), Shifts.of(2));
    }

    @Test
    void depolarizingIsSplitIntoItsOwnFaults() {
        QuantumProcess process = onBellPair(QUBIT, new NoiseStep.Depolarize(0.1, List.of(QuditAxes.of(QUBIT, 0))));
        ErrorModel model = ErrorModel.of(process, true);
        assertThat(unfolded(model).stream().map(ErrorMechanism::parts)).contains(List.of(Shifts.of(0), Shifts.of(1)));
        assertClose(events(model), eventsByAmplitudes(process), 1e-9, process);
    }
}
