package dev.lpc.codes.syndrome;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.codes.SampleCodes;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.testing.Circuits;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Matrix;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyndromesTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Before the circuit Z is 1 on the ancilla, and so after it Z S^-1 is: the ancilla holds the eigenvalue of S. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void theMatrixCopiesTheEigenvalue(int d) {
        Dimension dimension = Dimension.of(d);
        Dense dense = new Dense(dimension, 2);
        for (int trial = 0; trial < 4; trial++) {
            StabilizerCode code = SampleCodes.random(d, 1, 0, random);
            Matrix unitary = Circuits.unitary(circuit(code));
            Matrix stabilizer =
                    dense.on(new Dense(dimension, 1).matrix(code.generators().get(0)), 1);
            Matrix z = dense.gate("Z", 1, 0);
            assertThat(unitary.conjugate(z).isCloseTo(z.times(stabilizer.adjoint())))
                    .isTrue();
            assertThat(unitary.conjugate(stabilizer).isCloseTo(stabilizer)).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 1000})
    void hasOneGateForEachFactor(int d) {
        for (Entangler entangler : Entangler.values()) {
            StabilizerCode code = SampleCodes.random(d, 5, 1, random);
            Circuit circuit =
                    Syndromes.circuit(code, entangler, Synthesizer.standard().search());
            assertThat(circuit.toClifford()).isEqualTo(preparation(code));
            assertThat(circuit.twoQuditGates())
                    .isEqualTo(
                            code.generators().stream().mapToLong(Pauli::weight).sum());
            assertThat(circuit.gates()).noneMatch(gate -> entangler == Entangler.CZ && gate.gate() == Gate.SUM);
        }
    }

    @Test
    void needsNeitherAFreeGroupNorIndependentGenerators() {
        Circuit circuit = circuit(SampleCodes.parse(4, "X^2 I, Z^2 I, I I, <2> [2,2] I"));
        assertThat(circuit.qudits()).isEqualTo(6);
        assertThat(circuit.twoQuditGates()).isEqualTo(3);
    }

    @Test
    void interleavesChecksThatDoNotCommuteQuditByQudit() {
        assertThat(circuit(SampleCodes.surface(7)).twoQuditDepth()).isEqualTo(4);
        assertThat(circuit(SampleCodes.parse(2, SampleCodes.STEANE)).twoQuditDepth())
                .isEqualTo(6);
    }

    private static Circuit circuit(StabilizerCode code) {
        return Syndromes.circuit(code, Entangler.ANY, Synthesizer.standard().search());
    }

    private static Clifford preparation(StabilizerCode code) {
        TannerGraph graph = new TannerGraph(code);
        int qudits = code.generators().size() + code.qudits();
        List<Pauli> images = IntStream.range(0, 2 * qudits)
                .mapToObj(row -> Syndromes.image(code, graph, row))
                .toList();
        return Clifford.of(code.dimension(), qudits, images);
    }
}
