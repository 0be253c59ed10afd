package dev.lpc.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import dev.lpc.testing.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuantumProcessTest {
    private static final Dimension QUBIT = Dimension.QUBIT;

    @ParameterizedTest
    @MethodSource(Samples.SMALL_DIMENSIONS)
    void aResetLeavesTheStateThatItNames(Dimension dimension) {
        for (ResetState state : ResetState.values()) {
            QuditAxes axes = state.axes(dimension, 0);
            QuantumProcess reset = QuantumProcess.of(dimension, 1, new Step.Reset(axes));
            SparsePauli nothing = SparsePauli.identity(dimension);

            assertThat(axes.state()).contains(state);
            assertThat(DenseProcess.hasFlow(reset, nothing, axes.z(), OutcomeSum.ZERO, 0))
                    .isTrue();
            assertThat(DenseProcess.hasFlow(reset, nothing, axes.z(), OutcomeSum.ZERO, 1))
                    .isFalse();
            assertThat(DenseProcess.same(reset, reset.with(List.of()))).isFalse();
        }
    }

    @Test
    void unfoldingKeepsTheMeaningAndStrippingNoiseKeepsTheOutcomes() {
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            QuantumProcess process = RandomProcesses.annotated(Dimension.of(2 + i % 3), 2, 6, random);
            List<PlacedStep> unfolded = new ArrayList<>();
            Steps.unfold(process.steps(), 1000, "This test", unfolded::add);

            assertThat(DenseProcess.same(process, process.with(unfolded))).isTrue();
            assertThat(DenseProcess.distribution(process).values().stream().reduce(0.0, Double::sum))
                    .isCloseTo(1, within(1e-9));
            assertThat(process.noiseless().firstNoise()).isEmpty();
            assertThat(process.noiseless().outcomes()).isEqualTo(process.outcomes());
        }
    }

    @Test
    void longRepeatsAreCountedButNotUnfolded() {
        Step rounds = Step.Repeat.of(1_000_000_000, new Step.Measure(QUBIT, 0));
        QuantumProcess nested = QuantumProcess.of(QUBIT, 1, Step.Repeat.of(Long.MAX_VALUE, rounds), rounds);

        assertThat(rounds.outcomes()).isEqualTo(1_000_000_000);
        assertThat(nested.outcomes()).isEqualTo(Long.MAX_VALUE);
        assertThatThrownBy(() -> Steps.unfold(nested.steps(), 1000, "This test", step -> {}))
                .hasMessageContaining("too long to unfold");
    }
}
