package dev.lpc.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lpc.testing.Golden;
import dev.lpc.testing.Samples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PauliStringTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | XZ_Y | +XZIY | X0*Z1*Y3",
                "2 | - x z i | -XZI | -X0*Z1",
                "2 | ixz | +IXZ | X1*Z2",
                "2 | <1> [1,1] | -Y | -Y0",
                "2 | I2 | +III | I0",
                "3 | <2>XZ^2I[1,2] | <2> X Z^2 I [1,2] | <2> X0*Z1^2*[1,2]3",
                "3 | z3^2 * x0 | X I I Z^2 | X0*Z3^2",
                "3 | X0 Y1^2 | X [2,2] | X0*[2,2]1",
                "5 | < -1 > X^-1 [ 6 , -2 ] | <4> X^4 [1,3] | <4> X0^4*[1,3]1",
                "6 | -X^100000000000000000000 | <3> X^4 | <3> X0^4"
            })
    void readsAndWrites(int d, String text, String dense, String sparse) {
        Pauli pauli = Pauli.parse(Dimension.of(d), text);
        assertThat(pauli).hasToString(dense);
        assertThat(PauliString.sparse(pauli)).isEqualTo(sparse);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 12, Dimension.MAX})
    void bothFormsReadBack(int value) {
        Dimension d = Dimension.of(value);
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            Pauli pauli = Samples.pauli(d, 1 + trial % 5, random);
            assertThat(Pauli.parse(d, pauli.toString())).isEqualTo(pauli);
            assertThat(PauliString.parse(d, PauliString.sparse(pauli)).toPauli(pauli.qudits()))
                    .isEqualTo(pauli);
        }
    }

    @Test
    void onlyASparseStringWidens() {
        PauliString sparse = PauliString.parse(Dimension.QUBIT, "Z1");
        PauliString dense = PauliString.parse(Dimension.QUBIT, "IZ");
        assertThat(sparse.isSparse()).isTrue();
        assertThat(dense.isSparse()).isFalse();
        assertThat(sparse.toPauli(3)).hasToString("+IZI");
        assertThatIllegalArgumentException().isThrownBy(() -> sparse.toPauli(1));
        assertThatIllegalArgumentException().isThrownBy(() -> dense.toPauli(3));
    }

    @Test
    void errorsSayWhereAndWhat() {
        List<String> mistakes = List.of(
                "",
                "+",
                "-X",
                "+iXZ",
                "XQ",
                "X^",
                "X^ 2",
                "<X",
                "<1 X",
                "[1 2]",
                "[1,2",
                "X*Z",
                "X0*",
                "X0*Z",
                "XZ1",
                "X0*Z0",
                "X 0",
                "X99999999999",
                "X+Z",
                "X⊗Z",
                "X\0");
        StringBuilder report = new StringBuilder();
        for (String text : mistakes) {
            PauliSyntaxException error =
                    catchThrowableOfType(PauliSyntaxException.class, () -> PauliString.parse(Dimension.of(3), text));
            report.append('"').append(text.replace('\0', '?')).append("\"\n");
            report.append(" ".repeat(error.offset() + 1) + "^ " + error.getMessage() + "\n");
        }
        Golden.assertMatches(Golden.resource("algebra/pauli-errors.txt"), report.toString());
    }
}
