package dev.lpc.process.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FlowsTest {
    private Dimension dimension = Dimension.of(5);

    @Test
    void teleportationLacksTwoCorrections() {
        QuantumProcess bare = process(
                3,
                reset(1),
                reset(2),
                gate(Gate.F, 1, Operation.NONE),
                gate(Gate.SUM, 1, 2),
                measure("X0*X1"),
                measure("Z0*Z1^4"),
                reset(0),
                reset(1));
        assertThat(Flows.of(bare).generators())
                .map(Flow::toString)
                .containsExactly("X0 -> X2 with 4*m0", "Z0 -> Z2 with 4*m1", "I -> Z0", "I -> Z1");
        assertThat(Flows.of(bare).find(pauli("<3> X0"), pauli("<1> X2")).map(Flow::form))
                .contains("4*m0 + 3");
        assertThat(Flows.of(bare).find(pauli("X0"), pauli("Z2"))).isEmpty();

        Flows goal = Flows.of(process(3, gate(Gate.SWAP, 0, 2), reset(0), reset(1)), List.of());
        assertThat(Flows.of(bare, List.of()).difference(goal))
                .contains(new FlowDifference(new Flow(pauli("X0"), pauli("X2"), OutcomeSum.ZERO, 0), false));
        assertThat(Corrections.find(bare, List.of(), goal).orElseThrow())
                .containsExactlyInAnyOrder(
                        new Step.Correct(pauli("Z2^4"), OutcomeSum.of(0)),
                        new Step.Correct(pauli("X2"), OutcomeSum.of(1)));
    }

    @Test
    void aTableThatOutgrowsItsMemoryBlamesTheStep() {
        Span place = Source.of("wide.circuit", "F 0").span(0, 1);
        FlowTable table = new FlowTable(dimension, qudit -> true);
        table.mostBytes = 10_000;
        table.place = () -> place;
        assertThatThrownBy(() -> {
                    for (int qudit = 1; qudit < 2000; qudit++) table.apply(Gate.SUM, 1, qudit - 1, qudit);
                })
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        refusal -> assertThat(refusal.diagnostic().at().span()).isEqualTo(place))
                .hasMessageContaining("do not fit in memory");
    }

    @Test
    void measuringAndDoublingIsNotMeasuringTheSquare() {
        dimension = Dimension.of(4);
        Flows square = Flows.of(process(1, measure("Z0^2")));
        Flows doubled =
                Flows.of(process(1, measure("Z0")), List.of(OutcomeSum.of(0).times(2, dimension)));
        assertThat(square.difference(doubled).orElseThrow().flow()).hasToString("X0^2 -> X0^2");
        assertThat(square.generators()).last().hasToString("I -> I with 2*m0");
    }

    @Test
    void anOutcomeThatIsAlwaysEvenCannotBeHalved() {
        dimension = Dimension.of(4);
        Flows goal = Flows.of(
                process(2, reset(1), measure("Z0"), new Step.Correct(pauli("X1"), OutcomeSum.of(0))), List.of());
        QuantumProcess coarse = process(2, reset(1), measure("Z0^2"));
        assertThat(Corrections.find(coarse, List.of(), goal)).isEmpty();
    }

    @Test
    void aForgottenOutcomeCanDephase() {
        QuantumProcess coin = process(2, reset(1), measure("X1"), reset(1));
        Flows goal = Flows.of(process(2, measure("Z0"), reset(1)), List.of());
        assertThat(Corrections.find(coin, List.of(), goal).orElseThrow())
                .singleElement()
                .satisfies(step -> assertThat(step.qudits()).containsExactly(0));
    }

    @Test
    void sweepBitsAreInputs() {
        Flows swept = Flows.of(process(1, new Step.Sweep(pauli("X0^2"), 3)));
        assertThat(swept.difference(Flows.of(process(1))).orElseThrow().isOfFirst())
                .isFalse();
        assertThat(swept.find(pauli("Z0"), pauli("Z0")).map(Flow::form)).contains("2*sweep[3]");
        assertThat(Corrections.find(process(1), List.of(), swept)).contains(List.of(new Step.Sweep(pauli("X0^2"), 3)));
    }

    @Test
    void onlyDataQuditsAreInputs() {
        QuantumProcess encoder = new QuantumProcess(
                dimension,
                3,
                Optional.of(List.of(0)),
                process(3, gate(Gate.SUM, 0, 1)).steps());
        assertThat(Flows.of(encoder).difference(Flows.of(process(3, reset(1), reset(2), gate(Gate.SUM, 0, 1)))))
                .isEmpty();
    }

    @Test
    void aLongUnitaryIsRaisedToItsPower() {
        Step sum = gate(Gate.SUM, 99_999, 7);
        Flows repeated = Flows.of(process(100_000, Step.Repeat.of(1_000_000_001, sum, Step.Tick.ALL)));
        assertThat(repeated.difference(Flows.of(process(100_000, sum)))).isEmpty();
    }

    @Test
    void aLongRepeatOfNothingTakesNoTime() {
        Step empty = Step.Repeat.of(Long.MAX_VALUE, Step.Repeat.of(Long.MAX_VALUE));
        assertThat(Flows.of(process(1, empty)).generators())
                .map(Flow::toString)
                .containsExactly("X0 -> X0", "Z0 -> Z0");
    }

    @Test
    void otherLongRepeatsAreRefusedUnlessTheStepsAreEqual() {
        QuantumProcess endless = process(1, Step.Repeat.of(1_000_000_000, measure("Z0")));
        assertThat(Flows.of(endless).difference(Flows.of(endless))).isEmpty();
        assertThatThrownBy(Flows.of(endless)::generators)
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining("too long to unfold");
        assertThatThrownBy(Flows.of(process(1, Step.Repeat.of(50_000_000, measure("Z0"))))::generators)
                .hasMessageContaining("too many outcomes");
    }

    @Test
    void noiseIsRefused() {
        Step noise = new NoiseStep.Fault(0.1, pauli("X0"), NoiseStep.Chain.NONE);
        assertThatThrownBy(() -> Flows.of(process(1, noise))).hasMessageContaining("noise");
    }

    @Test
    void aReferenceShotFollowsFeedbackThroughManyRounds() {
        Step round = Step.Repeat.of(1000, measure("Z0"), new Step.Correct(pauli("X0"), OutcomeSum.of(-1)));
        int[] shot = ReferenceShot.of(process(1, gate(Gate.X, 0, Operation.NONE), round));
        assertThat(shot).hasSize(1000).startsWith(1, 2, 4, 3);
        assertThat(Arrays.copyOfRange(shot, 4, 1000)).isEqualTo(Arrays.copyOf(shot, 996));
    }

    private QuantumProcess process(int qudits, Step... steps) {
        return QuantumProcess.of(dimension, qudits, steps);
    }

    private SparsePauli pauli(String text) {
        return SparsePauli.of(Pauli.parse(dimension, text));
    }

    private Step measure(String pauli) {
        return new Step.Measure(pauli(pauli));
    }

    private Step reset(int qudit) {
        return new Step.Reset(dimension, qudit);
    }

    private static Step gate(Gate gate, int first, int second) {
        return new UnitaryStep.Gates(List.of(new Operation(gate, 1, first, second)));
    }
}
