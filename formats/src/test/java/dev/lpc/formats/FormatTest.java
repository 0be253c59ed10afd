package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    @Test
    void namesAndExtensionsIgnoreLetterCase() {
        assertThat(Format.named("QASM3")).contains(Format.QASM3);
        assertThat(Format.named("qasm4")).isEmpty();
        assertThat(Format.ofFileName("out/BELL.QASM")).contains(Format.QASM2);
        assertThat(Format.ofFileName("a.stim/notes.txt")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Format.class)
    void theManualListsItWithItsExtensions(Format format) {
        assertThat(Golden.read(Path.of("..", "docs", "formats.md")).lines())
                .filteredOn(line -> line.startsWith("| [`" + format.id() + "`]"))
                .singleElement()
                .satisfies(row ->
                        assertThat(format.extensions()).allMatch(extension -> row.contains("`" + extension + "`")));
    }

    @Test
    void theExtensionWinsOverTheContent() {
        assertThat(Format.detect(Text.of("a.circuit", "X0 -> Z"))).contains(Format.CIRCUIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X0 -> Z", "# title\n\ndimension 3\n<2> x [1,2] -> Z Z", "qudits 2\n-XX->ZZ"})
    void recognizesTableaux(String text) {
        assertThat(Format.detect(Text.of("a.txt", text))).contains(Format.TABLEAU);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qudits 2", "qudits 2\nH 0", "dimension 3\nf 0\nSUM^-1 0 1 # entangle"})
    void recognizesCircuits(String text) {
        assertThat(Format.detect(Text.of("a.txt", text))).contains(Format.CIRCUIT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-- x -> z\nmain = qft",
                "dimension 3\nx :: Pauli -> Pauli",
                "f 0 = X",
                "h 0 = X",
                "qudits = 2"
            })
    void leavesOtherTextsAlone(String text) {
        assertThat(Format.detect(Text.of("-", text))).isEmpty();
    }

    @Test
    void readsTheWidestCircuit() throws IOException {
        assertThat(Samples.read(Format.CIRCUIT, "SUM 0 32767", new ArrayList<>())
                        .asCircuit())
                .hasValueSatisfying(circuit -> assertThat(circuit.qudits()).isEqualTo(32_768));
    }
}
