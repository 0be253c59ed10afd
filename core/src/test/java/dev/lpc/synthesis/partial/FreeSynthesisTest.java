package dev.lpc.synthesis.partial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.NotSymplecticException;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.PartialClifford.Constraint;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Connectivity;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Entangler;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FreeSynthesisTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);

    private final Random random = new Random(7);

    private static Circuit meet(Synthesizer synthesizer, PartialClifford partial) {
        Circuit circuit = synthesizer.synthesize(partial);
        Clifford actual = circuit.toClifford();
        for (Constraint constraint : partial.constraints()) {
            assertThat(actual.apply(padded(constraint.from(), circuit))).isEqualTo(padded(constraint.to(), circuit));
        }
        return circuit;
    }

    private static Pauli padded(Pauli pauli, Circuit circuit) {
        return pauli.tensor(Pauli.identity(pauli.dimension(), circuit.qudits() - pauli.qudits()));
    }

    /** Some rows of a random map, or else products and powers of Paulis that need not be independent. */
    private PartialClifford sample(Dimension dimension, boolean basisRows) {
        int outputs = 1 + random.nextInt(6);
        int inputs = Math.max(1, outputs - random.nextInt(2));
        Clifford square = Clifford.random(dimension, outputs, random);
        Clifford map = Clifford.of(
                dimension,
                outputs,
                IntStream.range(0, 2 * inputs).mapToObj(square::image).toList());
        PartialClifford.Builder builder = PartialClifford.builder(dimension, inputs, outputs);
        for (int count = random.nextInt(2 * inputs + 1); count > 0; count--) {
            Pauli from = Pauli.identity(dimension, inputs);
            for (int factors = basisRows ? 1 : 1 + random.nextInt(4); factors > 0; factors--) {
                Pauli basis = Pauli.basis(dimension, inputs, random.nextInt(2 * inputs));
                from = from.star(basis.pow(basisRows ? 1 : 1 + random.nextInt(4)));
            }
            builder.map(from, map.apply(from));
        }
        return builder.build();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 8, 9, 12, 1_000_003, 223_092_870, Dimension.MAX})
    void meetsTheConstraintsAndIsNoWorseThanTheCanonicalCompletion(int d) {
        for (int trial = 0; trial < 20; trial++) {
            PartialClifford partial = sample(Dimension.of(d), trial % 3 == 0);
            Synthesizer synthesizer = trial == 1 && d > 2 ? Synthesizer.standard() : FAST;
            assertThat(meet(synthesizer, partial).twoQuditGates())
                    .isLessThanOrEqualTo(
                            synthesizer.synthesize(partial.complete()).twoQuditGates());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, XX, ZY, 0",
        "2, XXXX, -ZYXZ, 0",
        "3, XZX, ZZY, 0",
        "2, XXI, ZYZ, 1",
        "6, XXXI, IZZZ, 2",
        "2, ZIIII, XYZXY, 4",
        "5, ZIIII, XYZXY, 4",
        "4, XYZX, IIZI, 3",
        "2, XII, IIZ, 2"
    })
    void oneConstraintCostsAGateForEachQuditThatJoinsOrLeaves(int d, String from, String to, int gates) {
        Dimension dimension = Dimension.of(d);
        PartialClifford partial = PartialClifford.builder(dimension, from.length(), from.length())
                .map(Pauli.parse(dimension, from), Pauli.parse(dimension, to))
                .build();
        assertThat(meet(FAST, partial).twoQuditGates()).isEqualTo(gates);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void freeImagesOfXSaveGates(int d) {
        Dimension dimension = Dimension.of(d);
        Clifford map = Clifford.random(dimension, 10, random);
        PartialClifford.Builder builder = PartialClifford.builder(dimension, 10, 10);
        IntStream.range(0, 10).forEach(qudit -> builder.image(2 * qudit + 1, map.image(2 * qudit + 1)));
        assertThat(meet(FAST, builder.build()).twoQuditGates())
                .isLessThan(FAST.synthesize(builder.build().complete()).twoQuditGates());
    }

    @Test
    void keepsToTheEntanglerAndTheDevice() {
        Synthesizer onALine = FAST.withEntangler(Entangler.CZ).withConnectivity(Connectivity.line());
        for (int trial = 0; trial < 10; trial++) {
            assertThat(meet(onALine, sample(Dimension.of(2 + trial % 3), trial % 2 == 0))
                            .gates())
                    .filteredOn(gate -> gate.gate().arity() == 2)
                    .allMatch(gate -> gate.gate() == Gate.CZ && Math.abs(gate.first() - gate.second()) == 1);
        }
    }

    @Test
    void refusesConstraintsThatNoCliffordMeets() {
        Pauli z = Pauli.parse(Dimension.QUBIT, "Z");
        PartialClifford partial = PartialClifford.builder(Dimension.QUBIT, 1, 1)
                .image(0, z)
                .image(1, z)
                .build();
        assertThatExceptionOfType(NotSymplecticException.class).isThrownBy(() -> FAST.synthesize(partial));
    }
}
