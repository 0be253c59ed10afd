package dev.lpc.formats.chp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.testing.Golden;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChpGateTest {
    /** {@code QuditFormatsTest} checks each name in that file against its matrix. */
    @Test
    void everyUnitaryHasItsMatrixTested() {
        List<String> tested = Golden.read(Golden.resource("sdim-gates.txt"))
                .lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(" ", -1)).skip(2))
                .toList();
        assertThat(Stream.of(ChpGate.values()).filter(row -> row.gate != null).map(ChpGate::name))
                .isSubsetOf(tested);
    }
}
