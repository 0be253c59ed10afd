package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Golden;
import dev.lpc.testing.Matrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** sdim and DITQASM: the readers against the tools' own matrices, and the writers against the readers. */
class QuditFormatsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 9})
    void sdimGatesHaveTheirMatrices(int d) throws IOException {
        for (String row :
                Golden.read(Golden.resource("sdim-gates.txt")).lines().skip(1).toList()) {
            List<String> words = List.of(row.split(" ", -1));
            String gate = words.get(0);
            boolean pair = List.of("SUM", "CZ", "SWAP").contains(gate);
            Dense dense = new Dense(Dimension.of(d), pair ? 2 : 1);
            Matrix phase = List.of(3, 5, 7).contains(d) ? triangular(d, -1) : dense.gate("S");
            Matrix matrix = (gate.equals("P") ? phase : dense.gate(gate)).power(Integer.parseInt(words.get(1)));
            Clifford expected = dense.clifford(pair ? dense.on(matrix, 1, 0) : matrix);
            for (String name : words.subList(2, words.size())) {
                assertThat(read(Format.CHP, "#\nd " + d + "\n" + name + (pair ? " 1 0" : " 0")))
                        .as(name)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void aLaterAliasSelectsTheLaterPhaseGate() throws IOException {
        assertThat(read(Format.CHP, "#\nd 9\nS_DAG 0"))
                .isEqualTo(
                        new Dense(Dimension.of(9), 1).clifford(triangular(9, -1).adjoint()));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void ditqasmGatesHaveTheirMatrices(int d) throws IOException {
        Dense dense = new Dense(Dimension.of(d), 2);
        String header = "DITQASM 2.0;\nqreg q [2][" + d + "," + d + "];\n";
        assertThat(read(Format.DITQASM, header + "x q[1];")).isEqualTo(dense.clifford(dense.gate("X", 1, 1)));
        assertThat(read(Format.DITQASM, header + "z q[0];")).isEqualTo(dense.clifford(dense.gate("Z", 1, 0)));
        assertThat(read(Format.DITQASM, header + "h q[0];")).isEqualTo(dense.clifford(dense.gate("F", 1, 0)));
        Clifford sum = dense.clifford(dense.gate("SUM", 1, 1, 0));
        assertThat(read(Format.DITQASM, header + "csum q[1], q[0];")).isEqualTo(sum);
        StringBuilder byLevels = new StringBuilder(header);
        for (int level = 0; level < d; level++) {
            byLevels.append(("x q[0] ctl q[1] [" + level + "];\n").repeat(level));
        }
        assertThat(read(Format.DITQASM, byLevels.toString())).isEqualTo(sum);
        if (d != 4 && d != 6) {
            Matrix phase = d == 2 ? Matrix.of(2, 1, (i, j) -> i == j ? j / 4.0 : Double.NaN) : triangular(d, 1);
            assertThat(read(Format.DITQASM, header + "s q[1];")).isEqualTo(dense.clifford(dense.on(phase, 1)));
        }
    }

    @Test
    void ditqasmControlsOnQubits() throws IOException {
        Dense dense = new Dense(Dimension.QUBIT, 2);
        Matrix exchange = Matrix.of(4, 1, (i, j) -> i < 2 && i == j ? 0 : i + j == 5 ? -0.25 : Double.NaN);
        assertThat(read(Format.DITQASM, "qreg q [2];\ncx q[0], q[1];")).isEqualTo(dense.clifford(exchange));
        Matrix openControl = Matrix.of(4, 1, (i, j) -> i != j ? Double.NaN : i == 1 ? 0.5 : 0);
        assertThat(read(Format.DITQASM, "qreg q [2];\nz q[1] ctl q[0] [0];")).isEqualTo(dense.clifford(openControl));
    }

    @Provide
    Arbitrary<Dimension> dimensions() {
        return Arbitraries.of(2, 3, 4, 5, 6, 7, 9, 12, 15, 25, 101).map(Dimension::of);
    }

    /** No warning at odd composite d means that all versions of sdim read the file alike. */
    @Property(seed = "1", tries = 300)
    void aCircuitKeepsItsMeaningAndWidth(
            @ForAll("dimensions") Dimension d, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed)
            throws IOException {
        Circuit any = Samples.circuit(d, n, new Random(seed));
        for (Format format : List.of(Format.CHP, Format.DITQASM)) {
            Circuit circuit = writable(format, any);
            String text = Samples.write(format, Content.of(circuit));
            List<Diagnostic> warnings = new ArrayList<>();
            assertThat(Format.detect(Text.of("-", text))).contains(format);
            assertThat(Samples.read(format, text, warnings).clifford()).isEqualTo(circuit.toClifford());
            assertThat(warnings).isEmpty();
        }
    }

    @Test
    void aDitqasmFileCutInsideALineIsRefused() throws IOException {
        String text = "DITQASM 2.0;\nqreg q [11][3,3,3,3,3,3,3,3,3,3,3];\ncsum q[1], q[10];\nmeasure q[1] -> m[1];";
        for (int length = 1; length < text.length(); length++) {
            String cut = text.substring(0, length);
            if (!cut.strip().endsWith(";")) {
                assertThat(Samples.complaints(Format.DITQASM, cut)).as(cut).anyMatch(Diagnostic::isError);
            }
        }
    }

    @Property(seed = "2", tries = 1000)
    void aDamagedFileIsReadOrGetsALocatedMessage(
            @ForAll("dimensions") Dimension d, @ForAll long seed, @ForAll boolean asChp) throws IOException {
        Random random = new Random(seed);
        Format format = asChp ? Format.CHP : Format.DITQASM;
        Circuit circuit = writable(format, Samples.circuit(d, 2, random));
        StringBuilder text = new StringBuilder(Samples.write(format, Content.of(circuit)));
        String[] junk = ("| |\n|#|;|,|[|]|(|-|/*|//|0|7|99999999999|\0|\u00e9|_INV|p=1| ctl q[1] [1]"
                        + "|\nd |\nM 0\n|\nRESET 1\n|\nqreg r [1];\n|\nmeasure q[0];\n|\ncx ")
                .split("\\|", -1);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(Math.min(text.length(), 120));
            text.replace(at, at + random.nextInt(3), junk[random.nextInt(junk.length)]);
        }
        assertThat(Samples.complaints(format, text.toString()))
                .allSatisfy(complaint ->
                        assertThat(Renderer.PLAIN.render(complaint)).matches("(?s)sample:\\d+:\\d+: .*"));
    }

    @Test
    void aLoneCommentMarkDoesNotMakeAFileSdims() {
        assertThat(Format.detect(Text.of("-", "two qubits\n#\nh 0\nc 0 1\n"))).contains(Format.CHP);
        assertThat(Format.detect(Text.of("-", "H 0\n#\nCX 0 1\n"))).isNotEqualTo(Optional.of(Format.CHP));
        assertThat(Format.detect(Text.of("-", "# a title\n#\nR 0\n"))).isNotEqualTo(Optional.of(Format.CHP));
    }

    /** diag(ζ^(j(j + shift)/2)). */
    private static Matrix triangular(int d, int shift) {
        return Matrix.of(d, 1, (i, j) -> i == j ? j * (j + shift) / 2.0 / d : Double.NaN);
    }

    /** The circuit, without its phase gates if the format has none. */
    private static Circuit writable(Format format, Circuit circuit) {
        if (format.canWrite(circuit)) {
            return circuit;
        }
        assertThat(format).isEqualTo(Format.DITQASM);
        assertThat(circuit.dimension().value()).isIn(4, 6, 9, 12, 15, 25);
        Circuit.Builder rest = Circuit.builder(circuit.dimension(), circuit.qudits());
        circuit.gates().stream().filter(gate -> gate.gate() != Gate.S).forEach(rest::add);
        return rest.build();
    }

    private static Clifford read(Format format, String text) throws IOException {
        return Samples.read(format, text, new ArrayList<>()).clifford();
    }
}
