package dev.lpc.formats.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Source;
import dev.lpc.process.ShortCircuits;
import dev.lpc.process.UnitaryStep;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecorderTest {
    private static Recorder recorder(Dimension dimension) {
        return new Recorder(
                dimension,
                new ReadOptions(null, warning -> {}),
                Source.of("a", "").span(0, 0));
    }

    @Test
    void aCircuitTooLongToKeepIsStillSimulated() {
        Dimension five = Dimension.of(5);
        Recorder recorder = recorder(five);
        recorder.comment("data 2 0");
        for (int i = 0; i < GateBuffer.MAX_KEPT + 3; i++) {
            recorder.gate(new Operation(Gate.S, 1, 0, Operation.NONE));
        }
        recorder.gate(new Operation(Gate.SUM, -1, 0, 2));
        Content content = recorder.finish();
        Circuit expected = Circuit.builder(five, 3)
                .add(Gate.S, GateBuffer.MAX_KEPT + 3, 0)
                .add(Gate.SUM, -1, 0, 2)
                .build();
        assertThat(content.asCircuit()).isEmpty();
        assertThat(content.data().orElseThrow()).containsExactly(2, 0);
        assertThat(content.clifford()).isEqualTo(expected.toClifford());
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "2, 3", "6, 1", "6, 3", "3, 70"})
    void aCliffordGoesOnTheQuditsGiven(int d, int width) {
        Dimension dimension = Dimension.of(d);
        Clifford clifford = Clifford.random(dimension, width, new Random(1));
        int[] qudits = IntStream.range(0, width).map(i -> width - i).toArray();
        Recorder recorder = recorder(dimension);
        recorder.widen(width + 1);
        recorder.add(
                new UnitaryStep.ByImages(clifford, IntStream.of(qudits).boxed().toList()));
        assertThat(recorder.finish().clifford())
                .isEqualTo(Clifford.identity(dimension, width + 1).toBuilder()
                        .prepend(clifford, qudits)
                        .build());
    }

    @Test
    void everyOneQubitCliffordHasAShortWord() {
        assertThat(ShortCircuits.oneQubit()).hasSize(24).allSatisfy((clifford, word) -> {
            assertThat(word.toClifford()).isEqualTo(clifford);
            assertThat(word.size()).isLessThanOrEqualTo(3);
        });
    }
}
