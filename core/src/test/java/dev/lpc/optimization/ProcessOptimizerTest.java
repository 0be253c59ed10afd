package dev.lpc.optimization;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Connectivity;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.testing.Circuits;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessOptimizerTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);
    private static final Dimension QUBIT = Dimension.QUBIT;
    private static final Step CNOT = new UnitaryStep.Gates(List.of(new Operation(Gate.SUM, 1, 0, 1)));

    /** A random process with runs of gates between its steps, so that there is something to gain. */
    private static QuantumProcess withRuns(Dimension dimension, int qudits, Random random) {
        QuantumProcess process = RandomProcesses.noiseless(dimension, qudits, 5, random);
        return process.with(Steps.replaced(process.steps(), placed -> {
            List<PlacedStep> steps = new ArrayList<>(List.of(placed));
            for (Operation gate : Circuits.random(dimension, qudits, random.nextInt(6), random)
                    .gates()) {
                steps.add(new PlacedStep(new UnitaryStep.Gates(List.of(gate))));
            }
            return steps;
        }));
    }

    private static Stream<Operation> gates(QuantumProcess process) {
        return Steps.written(process.steps())
                .flatMap(placed -> placed.step() instanceof UnitaryStep step ? step.gates().stream() : Stream.empty());
    }

    private static int cost(QuantumProcess process) {
        return gates(process).mapToInt(gate -> gate.gate().twoQuditCost()).sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void theInstrumentStaysAndTheGatesShrink(int d) {
        Random random = new Random(d);
        int saved = 0;
        for (int i = 0; i < 15; i++) {
            QuantumProcess source = withRuns(Dimension.of(d), d < 4 ? 3 : 2, random);
            QuantumProcess result = ProcessOptimizer.optimize(source, FAST);

            assertThat(DenseProcess.same(source, result)).isTrue();
            assertThat(cost(result)).isLessThanOrEqualTo(cost(source));
            saved += cost(source) - cost(result);
        }
        assertThat(saved).isPositive();
    }

    @Test
    void everyGateFitsTheDeviceAndTheEntangler() {
        Synthesizer restricted = FAST.withConnectivity(Connectivity.line()).withEntangler(Entangler.CZ);
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            QuantumProcess source = withRuns(QUBIT, 4, random);
            QuantumProcess result = i % 2 == 0
                    ? ProcessOptimizer.optimize(source, restricted)
                    : ProcessOptimizer.optimizeEachStep(source, restricted);

            assertThat(DenseProcess.same(source, result)).isTrue();
            assertThat(gates(result).filter(gate -> gate.gate().arity() == 2))
                    .allMatch(gate -> gate.gate() == Gate.CZ && Math.abs(gate.first() - gate.second()) == 1);
        }
    }

    @Test
    void gatesCancelAcrossStepsOnOtherQuditsButNotAcrossABarrier() {
        assertThat(costAround(new Step.Measure(QUBIT, 2))).isZero();
        assertThat(costAround(new Step.Tick(List.of(2)))).isZero();
        assertThat(costAround(new Step.Tick(List.of(1, 2)))).isEqualTo(2);
        assertThat(costAround(Step.Tick.ALL)).isEqualTo(2);
    }

    private static int costAround(Step between) {
        return cost(ProcessOptimizer.optimize(QuantumProcess.of(QUBIT, 3, CNOT, between, CNOT), FAST));
    }

    @Test
    void aStateTakesFewerGatesThanItsClifford() {
        Circuit gates = Circuits.random(QUBIT, 6, 300, new Random(1));
        QuantumProcess source = QuantumProcess.measuring(gates, 6);
        QuantumProcess result = ProcessOptimizer.optimize(source, FAST);

        assertThat(DenseProcess.same(source, result)).isTrue();
        assertThat((long) cost(result)).isLessThan(FAST.optimize(gates).twoQuditGates());
    }
}
