package dev.lpc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> NAMES = List.of("hadamard", "sum", "swap", "cz", "cnot", "qft", "X", "d", "on");

    @ParameterizedTest
    @CsvSource({"hadamrd,hadamard", "Hadamard,hadamard", "CNOT,cnot", "smu,sum", "swapp,swap", "x,X", "cx,cz"})
    void offersANearName(String typed, String meant) {
        assertThat(Suggestions.nearest(typed, NAMES)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toffoli", "q", "", "sum"})
    void offersNothingFarOrIdentical(String typed) {
        assertThat(Suggestions.nearest(typed, NAMES)).isEmpty();
    }

    @Test
    void breaksTiesWhateverTheOrder() {
        assertThat(Suggestions.nearest("stab", List.of("stab2", "stab1"))).contains("stab1");
        assertThat(Suggestions.nearest("stab", List.of("stab1", "stab2"))).contains("stab1");
    }
}
