package dev.lpc.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.testing.Circuits;
import dev.lpc.testing.Samples;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CircuitTest {
    private final Circuit.Builder builder = Circuit.builder(Dimension.of(4), 4);

    @Test
    void reducesPowersAndDropsThoseThatDoNothing() {
        builder.add(Gate.S, -1, 0).add(Gate.F, 4, 1).add(Gate.SUM, 5, 2, 1).add(Gate.SWAP, Long.MIN_VALUE, 0, 1);
        assertThat(builder.build().gates()).map(Operation::toString).containsExactly("S^7 0", "SUM 2 1");
    }

    @Test
    void aGateWithoutAPowerIsAppliedOnce() {
        List<Operation> gates =
                builder.gate(Gate.F, 2).gate(Gate.SUM, 2, 0).build().gates();
        assertThat(gates).map(Operation::toString).containsExactly("F 2", "SUM 2 0");
        assertThat(gates).map(Operation::qudits).containsExactly(List.of(2), List.of(2, 0));
        assertThatThrownBy(() -> builder.gate(Gate.SUM, 0)).hasMessageContaining("two qudits");
        assertThatThrownBy(() -> builder.gate(Gate.X)).hasMessage("X cannot act on 0 qudits");
    }

    @Test
    void keepsTheLargestPower() {
        Circuit circuit = Circuit.builder(Dimension.of(Dimension.MAX), 1)
                .add(Gate.S, -1, 0)
                .build();
        assertThat(circuit.gates()).containsExactly(new Operation(Gate.S, Integer.MAX_VALUE, 0, Operation.NONE));
    }

    @Test
    void countsASwapAsThree() {
        builder.add(Gate.SUM, 2, 0, 1).add(Gate.CZ, 1, 2, 3).add(Gate.F, 1, 1).add(Gate.SWAP, 1, 1, 2);
        assertThat(builder.build().twoQuditGates()).isEqualTo(5);
        assertThat(builder.build().twoQuditDepth()).isEqualTo(4);
    }

    @Test
    void aBuiltCircuitIsUntouchedByLaterGates() {
        List<Operation> operations = IntStream.range(0, 40_000)
                .mapToObj(i -> new Operation(Gate.SUM, 1 + i % 3, i, i + 1))
                .toList();
        builder.widen(operations.size() + 1);
        operations.subList(0, 10).forEach(builder::add);
        Circuit early = builder.build();
        operations.subList(10, operations.size()).forEach(builder::add);
        assertThat(early.gates()).isEqualTo(operations.subList(0, 10));
        assertThat(builder.build().gates()).isEqualTo(operations);
        assertThatThrownBy(() -> early.gates().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void anEncoderMayHaveNoInputs() {
        assertThat(builder.build().isEncoder()).isFalse();
        assertThat(builder.data().build().isEncoder()).isTrue();
        assertThat(builder.data(3, 1).build().data()).containsExactly(3, 1);
    }

    @Test
    void rejectsWrongQudits() {
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(Gate.F, 1, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(Gate.F, 1, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(Gate.CZ, 1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(Gate.CZ, 1, 0, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.add(Gate.CZ, 1, 2, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.data(1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.data(4));
    }

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void theInverseUndoesIt(Dimension dimension) {
        Circuit circuit = Circuits.random(dimension, 5, 100, new Random(1));
        assertThat(circuit.inverse().toClifford())
                .isEqualTo(circuit.toClifford().inverse());
        assertThat(circuit.inverse().inverse()).isEqualTo(circuit).hasSameHashCodeAs(circuit);
    }
}
