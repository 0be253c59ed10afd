package dev.lpc.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Matrix;
import dev.lpc.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GateTest {
    private static Circuit alone(Gate gate, long power, Dimension dimension) {
        Circuit.Builder circuit = Circuit.builder(dimension, gate.arity());
        return (gate.arity() == 1 ? circuit.add(gate, power, 0) : circuit.add(gate, power, 0, 1)).build();
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void arityAndOrderAreThoseOfTheMatrix(Dimension dimension) {
        for (Gate gate : Gate.values()) {
            Dense dense = new Dense(dimension, gate.arity());
            Matrix matrix = dense.gate(gate.name());
            assertThat(matrix.size()).isEqualTo(dense.identity().size());
            Matrix power = matrix;
            for (long k = 1; k <= gate.order(dimension); k++, power = power.times(matrix)) {
                assertThat(power.isCloseTo(dense.identity()))
                        .as("%s^%d", gate, k)
                        .isEqualTo(k == gate.order(dimension));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void everyPowerActsAsItsMatrixDoes(Dimension dimension) {
        for (Gate gate : Gate.values()) {
            Dense dense = new Dense(dimension, gate.arity());
            Clifford once = dense.clifford(dense.gate(gate.name()));
            for (long k = -gate.order(dimension); k <= gate.order(dimension) + 1; k++) {
                assertThat(alone(gate, k, dimension).toClifford())
                        .as("%s^%d", gate, k)
                        .isEqualTo(once.pow(k));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void gatesDecomposeAtTheirCost(Dimension dimension) {
        Circuit cz = Circuit.builder(dimension, 2)
                .add(Gate.F, -1, 1)
                .add(Gate.SUM, 1, 0, 1)
                .add(Gate.F, 1, 1)
                .build();
        Circuit swap = Circuit.builder(dimension, 2)
                .add(Gate.SUM, 1, 1, 0)
                .add(Gate.SUM, -1, 0, 1)
                .add(Gate.SUM, 1, 1, 0)
                .add(Gate.F, 2, 1)
                .build();
        assertThat(cz.toClifford()).isEqualTo(alone(Gate.CZ, 1, dimension).toClifford());
        assertThat(cz.twoQuditGates()).isEqualTo(Gate.CZ.twoQuditCost());
        assertThat(swap.toClifford()).isEqualTo(alone(Gate.SWAP, 1, dimension).toClifford());
        assertThat(swap.twoQuditGates()).isEqualTo(Gate.SWAP.twoQuditCost());
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void everyGateCostsWhatSynthesisSpendsOnIt(Dimension dimension) {
        for (Gate gate : Gate.values()) {
            Circuit found =
                    Synthesizer.standard().synthesize(alone(gate, 1, dimension).toClifford());
            assertThat(found.twoQuditGates()).as("%s", gate).isEqualTo(gate.twoQuditCost());
        }
    }
}
