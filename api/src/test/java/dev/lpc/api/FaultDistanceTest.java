package dev.lpc.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.synthesis.options.Effort;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultDistanceTest {
    private static final int SIDE = 9;

    /** A planar code with noise on its data, in a basis where one of its two sectors is made of Y. */
    private static String planarCode(int d) {
        StringBuilder checks = new StringBuilder();
        StringBuilder text = new StringBuilder("dimension " + d + "\n");
        int width = 2 * SIDE - 1;
        int count = 0;
        for (int cell = 1; cell < width * width; cell += 2, count++) {
            int row = cell / width;
            int column = cell % width;
            String letter = row % 2 == 0 ? "*Z" : "*X";
            String across = row % 2 == 0 ? "" : "^-1";
            String along = row % 2 == 0 ? "^-1" : "";
            StringBuilder check = new StringBuilder();
            if (column > 0) check.append(letter + (cell - 1) / 2 + "^-1");
            if (column < width - 1) check.append(letter + (cell + 1) / 2);
            if (row > 0) check.append(letter + (cell - width) / 2 + along);
            if (row < width - 1) check.append(letter + (cell + width) / 2 + across);
            checks.append("MP " + check.substring(1) + "\n");
        }
        StringBuilder logical = new StringBuilder();
        for (int row = 0; row < width; row += 2) logical.append("*Z" + row * width / 2);
        text.append(checks);
        for (int qudit = 0; 2 * qudit < width * width; qudit++) {
            text.append(
                    "F %1$d\nS %1$d\nF %1$d\nDEPOLARIZE 0.01 %1$d\nF^-1 %1$d\nS^-1 %1$d\nF^-1 %1$d\n".formatted(qudit));
        }
        text.append(checks);
        for (int i = 0; i < count; i++) text.append("DETECTOR m" + i + " - m" + (count + i) + "\n");
        return text + "MP " + logical.substring(1) + "\nOBSERVABLE 0 m[-1]\n";
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 6, 1009})
    void sectorsAreFoundInAnyBasis(int d) {
        Lpc lpc = Lpc.standard();
        FaultDistance distance = lpc.distance(lpc.parse(planarCode(d), FileFormat.CIRCUIT), Effort.FAST);
        assertThat(distance.lower()).isEqualTo(SIDE);
        assertThat(distance.upper()).hasValue(SIDE);
    }

    @Test
    void boundsAreCalledBounds() {
        String checks = "MP X0*Z1*Z2^-1*X3^-1\nMP X1*Z2*Z3^-1*X4^-1\nMP X2*Z3*Z4^-1*X0^-1\nMP X3*Z4*Z0^-1*X1^-1\n";
        StringBuilder text = new StringBuilder("dimension 1009\n" + checks);
        for (int qudit = 0; qudit < 5; qudit++) text.append("DEPOLARIZE 0.01 " + qudit + "\n");
        text.append(checks + "DETECTOR m0 - m4\nDETECTOR m1 - m5\nDETECTOR m2 - m6\nDETECTOR m3 - m7\n");
        text.append("MP Z0*Z1*Z2*Z3*Z4\nOBSERVABLE 0 m8\n");
        Lpc lpc = Lpc.standard();
        FaultDistance distance = lpc.distance(lpc.parse(text.toString(), FileFormat.CIRCUIT), Effort.FAST);
        assertThat(distance.isExact()).isFalse();
        assertThat(distance.toString()).startsWith("Distance from 2 to 3 (bounds).");
    }

    @Test
    void aFaultKnowsItsPlace() {
        Path file = Path.of("nested.stim");
        Lpc lpc = Lpc.standard().withFile(file, """
                REPEAT 2 {
                    REPEAT 3 {
                        X_ERROR(0.1) 1
                        MR 1
                    }
                }
                OBSERVABLE_INCLUDE(0) rec[-4]
                """);
        assertThat(lpc.distance(lpc.read(file), Effort.FAST).faults())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.source()).hasValue("nested.stim");
                    assertThat(fault.line()).isEqualTo(3);
                    assertThat(fault.rounds()).isEqualTo(List.of(1L, 3L));
                    assertThat(fault.pauli()).isEqualTo(Pauli.parse(Dimension.QUBIT, "IX"));
                    assertThat(fault.outcomeShift()).isZero();
                });
    }
}
