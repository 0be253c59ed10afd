package dev.lpc.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.formats.Format;
import dev.lpc.formats.picture.layout.RegionSlices;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RegionSlicesTest {
    private static final String ROUNDS = """
            dimension 5
            R 0
            R 1
            R 2
            REPEAT 3 {
            TICK
            SUM 0 2
            TICK
            SUM^-1 1 2
            TICK
            M 2
            R 2
            }
            DETECTOR m2 - m1
            TICK
            M 0
            OBSERVABLE 0 2*m3
            """;

    private static List<String> region(String circuit, String name) throws IOException {
        ReadOptions options = new ReadOptions(null, warning -> {}).keepingSteps();
        return RegionSlices.of(
                        Format.CIRCUIT.read(Text.of("-", circuit), options).asProcess(), name)
                .stream()
                .map(slice -> slice.region().stream()
                        .map(factor -> factor.spelling() + ":" + factor.wire())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aDetectorGrowsFromOneRoundAndShrinksIntoTheNext() throws IOException {
        assertThat(region(ROUNDS, "D0"))
                .containsSubsequence(
                        "Z^-1:2", "Z:0 Z^-1:2", "Z:0 Z^-1:1 Z^-1:2", "Z:0 Z^-1:1 Z:2", "Z^-1:1 Z:2", "Z:2", "");
    }

    @Test
    void anObservableIsFollowedWithOrWithoutTicks() throws IOException {
        assertThat(region(ROUNDS, "L0")).containsOnly("Z^2:0", "");
        assertThat(region("R 0\nF 0\nMP X0\nOBSERVABLE 0 m0\n", "l0")).containsExactly("Z:0", "X:0", "");
    }

    @Test
    void aMissingNameIsRefused() {
        for (String name : List.of("D1", "L1", "0", "D-1")) {
            assertThatThrownBy(() -> region(ROUNDS, name)).hasMessageContaining("no detector or observable");
        }
    }
}
