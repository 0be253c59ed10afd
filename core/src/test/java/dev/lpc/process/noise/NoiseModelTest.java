package dev.lpc.process.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseModelTest {
    @ParameterizedTest
    @CsvSource({"2, 0.1", "3, 0.1", "4, 0.3", "6, 0.95"})
    void aResetAndAnOutcomeAreEachShiftedUniformly(int d, double p) {
        Dimension dimension = Dimension.of(d);
        for (ResetState state : ResetState.values()) {
            Step reset = new Step.Reset(state.axes(dimension, 0));
            Step measure = new Step.Measure(state.axes(dimension, 0).z());
            QuantumProcess process = QuantumProcess.of(dimension, 1, reset, measure);
            double unmoved = (1 - p) * (1 - p) + p * p / (d - 1);

            Map<List<Integer>, Double> outcomes =
                    DenseProcess.distribution(NoiseModel.parse("uniform:" + p).applyTo(process));

            assertThat(outcomes)
                    .hasSize(d)
                    .allSatisfy((outcome, chance) -> assertThat(chance)
                            .isCloseTo(outcome.get(0) == 0 ? unmoved : (1 - unmoved) / (d - 1), within(1e-9)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform:0.01", "si1000:1e-3"})
    void aModelAddsOnlyNoise(String text) {
        Random random = new Random(1);
        for (int i = 0; i < 20; i++) {
            QuantumProcess process = RandomProcesses.noiseless(Dimension.of(2 + i % 3), 2, 6, random);
            QuantumProcess noisy = NoiseModel.parse(text).applyTo(process);

            assertThat(noisy.firstNoise()).isPresent();
            assertThat(DenseProcess.same(noisy.noiseless(), process)).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"uniform", "uniform:", "uniform:1.5", "uniform:-1", "uniform:NaN", "si1000:0.3", "sd6:0.1"})
    void aWrongModelIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> NoiseModel.parse(text));
    }
}
