package dev.lpc.process.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixedValuesTest {
    private static final Dimension D = Dimension.of(6);
    private static final long BILLION = 1_000_000_000;
    private static final Step MEASURE = new Step.Measure(D, 0);
    private static final Step FOURIER = gate(Gate.F, 0, Operation.NONE);

    private static Step gate(Gate gate, int first, int second) {
        return new UnitaryStep.Gates(List.of(new Operation(gate, 1, first, second)));
    }

    private static Step detector(long outcome) {
        return new Step.Detector(OutcomeSum.of(outcome), List.of());
    }

    private static Step difference(long outcome, long other) {
        return new Step.Detector(
                OutcomeSum.of(outcome).plus(OutcomeSum.of(other).times(-1, D)), List.of());
    }

    private static String verdict(QuantumProcess process) {
        try {
            FixedValues.require(process);
            return "fixed";
        } catch (DiagnosticException e) {
            return e.diagnostic().message();
        }
    }

    private static String verdict(Step... steps) {
        return verdict(QuantumProcess.of(D, 3, steps));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 12})
    void agreesWithAmplitudes(int d) {
        Random random = new Random(d);
        int fixed = 0;
        for (int run = 0; run < 60; run++) {
            QuantumProcess process = RandomProcesses.annotated(Dimension.of(d), d < 4 ? 3 : d < 8 ? 2 : 1, 14, random);
            if (Math.pow(d, process.outcomes()) > 2000) continue;
            boolean isFixed = DenseProcess.detectorValues(process.noiseless()).size() == 1;
            assertThat(verdict(process).equals("fixed")).as("%s", process).isEqualTo(isFixed);
            if (isFixed) fixed++;
        }
        assertThat(fixed).isBetween(5, 55);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void skippingRoundsChangesNoVerdict(int d) {
        Random random = new Random(d);
        Dimension dimension = Dimension.of(d);
        for (int run = 0; run < 400; run++) {
            List<PlacedStep> steps =
                    RandomProcesses.annotated(dimension, 2, 12, random).steps();
            List<PlacedStep> folded = new ArrayList<>(steps.subList(0, 4));
            folded.add(new PlacedStep(new Step.Repeat(random.nextInt(20, 90), steps.subList(4, 9))));
            folded.addAll(steps.subList(9, 12));
            List<PlacedStep> unfolded = new ArrayList<>();
            Steps.unfold(folded, 100_000, "The test", unfolded::add);
            QuantumProcess empty = QuantumProcess.of(dimension, 2);
            assertThat(verdict(empty.with(folded)).equals("fixed"))
                    .as("%s", folded)
                    .isEqualTo(verdict(empty.with(unfolded)).equals("fixed"));
        }
    }

    @Test
    void followsABillionRounds() {
        Step rounds = Step.Repeat.of(BILLION, MEASURE, difference(-1, -2));
        assertThat(verdict(FOURIER, MEASURE, rounds)).isEqualTo("fixed");
        assertThat(verdict(FOURIER, MEASURE, Step.Repeat.of(BILLION, rounds))).isEqualTo("fixed");
        assertThat(verdict(FOURIER, MEASURE, rounds, difference(-1, 0))).isEqualTo("fixed");
        assertThat(verdict(FOURIER, MEASURE, rounds, detector(-1))).isEqualTo("detector 1000000000 is not fixed");
        assertThat(verdict(MEASURE, FOURIER, rounds)).isEqualTo("detector 0 is not fixed");
    }

    @Test
    void followsRoundsThatReachBackToTheStart() {
        assertThat(verdict(Step.Repeat.of(BILLION, MEASURE, detector(-1)))).isEqualTo("fixed");
        assertThat(verdict(FOURIER, Step.Repeat.of(BILLION, MEASURE, difference(-1, 0))))
                .isEqualTo("fixed");
        assertThat(verdict(FOURIER, Step.Repeat.of(BILLION, MEASURE, detector(0))))
                .isEqualTo("detector 0 is not fixed");
    }

    @Test
    void findsAnOutcomeInTheMiddleOfARepeat() {
        Step turns = Step.Repeat.of(BILLION, FOURIER, gate(Gate.SWAP, 0, 1), new Step.Measure(D, 2));
        assertThat(verdict(turns, MEASURE, detector(-1), detector(BILLION / 2))).isEqualTo("fixed");
        Step coins = Step.Repeat.of(BILLION, new Step.Reset(D, 0), MEASURE, FOURIER, MEASURE);
        assertThat(verdict(coins, detector(BILLION))).isEqualTo("fixed");
        assertThat(verdict(coins, detector(BILLION + 1))).isEqualTo("detector 0 is not fixed");
    }

    @Test
    void countsThePauliTermsOfAnObservable() {
        Step x = new Step.Observable(1, OutcomeSum.ZERO, SparsePauli.single(D, 0, 1, 0));
        assertThat(verdict(Step.Repeat.of(BILLION + 1, FOURIER), x)).isEqualTo("fixed");
        assertThat(verdict(Step.Repeat.of(BILLION, FOURIER), x)).isEqualTo("observable 1 is not fixed");
    }

    @Test
    void refusesARepeatWithALongPeriod() {
        Dimension large = Dimension.of(Dimension.MAX);
        Step sums = Step.Repeat.of(BILLION, gate(Gate.SUM, 1, 0));
        assertThat(verdict(QuantumProcess.of(large, 2, sums, new Step.Measure(large, 0), detector(-1))))
                .isEqualTo("this repeat is too long to check");
    }

    @Test
    void showsTheStepThatMakesAValueRandom() {
        Source source = Source.of("a.circuit", "MP X0\nM 0\nDETECTOR m1\n");
        QuantumProcess process = QuantumProcess.of(D, 1)
                .with(List.of(
                        new PlacedStep(new Step.Measure(SparsePauli.single(D, 0, 1, 0)), "", () -> source.span(0, 5)),
                        new PlacedStep(MEASURE, "", () -> source.span(6, 9)),
                        new PlacedStep(detector(1), "", () -> source.span(10, 21))));
        var error = assertThrows(DiagnosticException.class, () -> FixedValues.require(process))
                .diagnostic();
        assertThat(error).hasToString("a.circuit:3:1: error[not-fixed]: detector 0 is not fixed");
        assertThat(error.related().get(0).span().text()).isEqualTo("MP X0");
    }
}
