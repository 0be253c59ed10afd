package dev.lpc.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProcessCallsTest {
    private static final Lpc LPC = Lpc.standard();

    @Test
    void outcomesCanBeForgotten() {
        Specification measured = LPC.parse("qudits 1\nM 0\nX 0 if m0\n");
        Specification reset = LPC.parse("qudits 1\nR 0\n");

        assertThat(LPC.compare(measured, reset).holds()).isFalse();
        assertThat(LPC.compareUpToOutcomes(measured, reset).holds()).isTrue();
    }

    @Test
    void anEventIsTheDifferenceFromTheValueWithoutNoise() {
        Specification flipped = LPC.parse("X 0\nX_ERROR(1) 0\nM 0\nDETECTOR rec[-1]\n");

        assertThat(LPC.outcomes(flipped).shots(1, 0)[0]).containsExactly(0);
        assertThat(LPC.detectionEvents(flipped).shots(1, 0)[0]).containsExactly(1);
    }

    @Test
    void errorsAreSplitOnlyOnRequest() {
        Specification memory = LPC.memory(LPC.parseCode("XXXX\nZZZZ\n"), 3, MemoryBasis.Z);
        Lpc noisy = LPC.withNoiseModel("uniform:0.001");

        assertThat(noisy.errors(memory).text()).contains("error(").doesNotContain("^");
        assertThat(noisy.decomposedErrors(memory).text()).contains(" ^ ");
    }
}
