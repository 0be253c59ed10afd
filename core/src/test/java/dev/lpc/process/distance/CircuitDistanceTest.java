package dev.lpc.process.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.NoiseStep.Chain;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.OutcomeSum.Summand;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.testing.Circuits;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitDistanceTest {
    private static final int NO_SET = Integer.MAX_VALUE;
    private static final int RUNS = 40;

    private static OutcomeSum sum(long first, int times, long second, int otherTimes) {
        return new OutcomeSum(List.of(new Summand(first, times), new Summand(second, otherTimes)));
    }

    private static Step gate(Gate gate, int first, int second, int power) {
        return new UnitaryStep.Gates(List.of(new Operation(gate, power, first, second)));
    }

    private static Step depolarize(Dimension dimension, Integer... qudits) {
        return new NoiseStep.Depolarize(
                0.01,
                List.of(qudits).stream()
                        .map(qudit -> QuditAxes.of(dimension, qudit))
                        .toList());
    }

    /** Some noise of any kind but a misread outcome. Some of it has probability 0. */
    private static void addNoise(List<Step> steps, Dimension dimension, int qudits, boolean isListed, Random random) {
        for (PlacedStep placed :
                RandomProcesses.noisy(dimension, qudits, 6, random).steps()) {
            if (placed.step() instanceof NoiseStep.Depolarize) {
                if (!isListed) steps.add(placed.step());
            } else if (placed.step() instanceof NoiseStep noise) {
                steps.add(noise);
            }
        }
        SparsePauli shift = SparsePauli.single(dimension, random.nextInt(qudits), random.nextInt(1, 4), 0);
        steps.add(new NoiseStep.Fault(random.nextInt(4) / 3.0, shift, Chain.values()[random.nextInt(3)]));
    }

    /** Noise inside a circuit and its inverse, so that all outcomes are fixed. The detectors link them in a chain. */
    private static QuantumProcess randomExperiment(Dimension dimension, Random random) {
        int d = dimension.value();
        int qudits = d == 2 ? 6 : d == 3 ? 5 : 4;
        boolean isListed = random.nextBoolean();
        List<Operation> gates =
                Circuits.random(dimension, qudits, random.nextInt(12), random).gates();
        List<Step> round = new ArrayList<>();
        for (Operation gate : gates) {
            round.add(new UnitaryStep.Gates(List.of(gate)));
            if (random.nextInt(5) == 0) addNoise(round, dimension, qudits, isListed, random);
        }
        List<Operation> backwards = new ArrayList<>(gates);
        Collections.reverse(backwards);
        for (Operation gate : backwards) round.add(gate(gate.gate(), gate.first(), gate.second(), -gate.power()));
        addNoise(round, dimension, qudits, isListed, random);
        List<Step> steps = new ArrayList<>(List.of(Step.Repeat.of(2, round.toArray(Step[]::new))));
        long heralds = steps.get(0).outcomes();
        for (int qudit = 0; qudit < qudits; qudit++) {
            double misread = isListed || random.nextInt(4) == 0 ? 0 : 0.1;
            steps.add(new Step.Measure(SparsePauli.single(dimension, qudit, 0, 1), misread, false, ""));
            if (qudit == 0 || random.nextInt(8) == 0) continue;
            long partner = random.nextInt(6) > 0 ? -2 : random.nextLong(heralds + qudit);
            steps.add(new Step.Detector(
                    sum(-1, 1, partner, random.nextBoolean() ? d - 1 : random.nextInt(1, d)), List.of()));
        }
        for (int index = random.nextInt(2); index < 2; index++) {
            OutcomeSum read = OutcomeSum.of(-1 - random.nextInt(qudits));
            steps.add(new Step.Observable(index, read, SparsePauli.identity(dimension)));
        }
        return QuantumProcess.of(dimension, qudits, steps.toArray(Step[]::new));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void agreesWithTryingEverySet(int d) {
        Random random = new Random(d);
        Set<Integer> met = new HashSet<>();
        for (int run = 0; run < RUNS; run++) {
            QuantumProcess process = randomExperiment(Dimension.of(d), random);
            InsertedFaults oracle = new InsertedFaults(process);
            int expected = oracle.distance();
            CircuitDistance found = CircuitDistance.of(process, Effort.NORMAL);
            assertThat(found.lower()).as("%s", process).isEqualTo(expected);
            assertThat(found.isExact()).as("%s", process).isTrue();
            if (expected != NO_SET) oracle.assertUndetected(found);
            met.add(expected);
        }
        assertThat(met).contains(1, 2, 3, NO_SET);
    }

    /** A repetition code with one ancilla between each two data qudits, and noise after every gate. */
    private static QuantumProcess repetitionMemory(Dimension dimension, int size, long rounds) {
        int minusOne = dimension.value() - 1;
        List<Step> steps = new ArrayList<>();
        List<Step> round = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            for (int i = 0; i < size - 1; i++) {
                round.add(gate(Gate.SUM, i + side, size + i, 1 - 2 * side));
                round.add(depolarize(dimension, i + side, size + i));
            }
        }
        for (int i = 0; i < size - 1; i++) {
            steps.add(new Step.Measure(dimension, size + i));
            round.add(new Step.Measure(SparsePauli.single(dimension, size + i, 0, 1), 0.01, true, ""));
            round.add(new Step.Detector(sum(-1, 1, -size, minusOne), List.of()));
        }
        steps.add(Step.Repeat.of(rounds, round.toArray(Step[]::new)));
        for (int i = 0; i < size; i++) {
            steps.add(new Step.Measure(dimension, i));
            if (i == 0) continue;
            steps.add(new Step.Detector(sum(-1, 1, -2, minusOne).plus(OutcomeSum.of(-size - 1)), List.of()));
        }
        steps.add(new Step.Observable(0, OutcomeSum.of(-1), SparsePauli.identity(dimension)));
        return QuantumProcess.of(dimension, 2 * size - 1, steps.toArray(Step[]::new));
    }

    @ParameterizedTest
    @CsvSource({"2, 41", "3, 25", "4, 25", "6, 25", "1000003, 25"})
    void aGraphIsExactAtAnyDistance(int d, int size) {
        QuantumProcess process = repetitionMemory(Dimension.of(d), size, 5);
        CircuitDistance found = CircuitDistance.of(process, Effort.FAST);
        assertThat(found.lower()).isEqualTo(size);
        assertThat(found.upper()).hasValue(size);
        new InsertedFaults(process).assertUndetected(found);
    }

    private static int distanceOfTwoShifts(Chain first, Chain second) {
        Dimension qubit = Dimension.QUBIT;
        CircuitDistance found = CircuitDistance.of(
                QuantumProcess.of(
                        qubit,
                        2,
                        new NoiseStep.Fault(0.1, SparsePauli.single(qubit, 0, 1, 0), first),
                        new NoiseStep.Fault(0.1, SparsePauli.single(qubit, 1, 1, 0), second),
                        new Step.Measure(qubit, 0),
                        new Step.Measure(qubit, 1),
                        new Step.Detector(sum(0, 1, 1, 1), List.of()),
                        new Step.Observable(Integer.MAX_VALUE, OutcomeSum.of(0), SparsePauli.identity(qubit))),
                Effort.FAST);
        assertThat(found.isExact()).isTrue();
        return found.lower();
    }

    @Test
    void casesOfOneChainExcludeEachOther() {
        assertThat(distanceOfTwoShifts(Chain.FIRST, Chain.FIRST)).isEqualTo(2);
        assertThat(distanceOfTwoShifts(Chain.FIRST, Chain.OTHERWISE)).isEqualTo(NO_SET);
    }

    @Test
    void aLongRepeatIsRefusedAtOnce() {
        assertThatThrownBy(() -> CircuitDistance.of(repetitionMemory(Dimension.QUBIT, 3, 1_000_000_000), Effort.FAST))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("too long to unfold");
    }
}
