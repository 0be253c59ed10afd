package dev.lpc.codes.gates;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.codes.SampleCodes;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogicalGatesTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 1000})
    void isTheLogicalGateBetweenEncodingAndDecoding(int d) {
        Dimension dimension = Dimension.of(d);
        for (int k = 0; k <= 3; k++) {
            Clifford encoder = Clifford.random(dimension, 4, random);
            Clifford logical = Clifford.random(dimension, k, random);
            Circuit circuit = LogicalGates.realize(SampleCodes.of(encoder, k), logical, FAST);
            Clifford found = encoder.then(circuit.toClifford()).then(encoder.inverse());
            Clifford wanted = logical.tensor(Clifford.identity(dimension, 4 - k));
            for (int row = 0; row < 8; row++) {
                if (row < 2 * k || row % 2 == 1) {
                    // The two may differ by Z on the ancillas, which are |0>.
                    Pauli rest = found.image(row).star(wanted.image(row).pow(-1));
                    assertThat(rest.phase()).isZero();
                    for (int qudit = 0; qudit < 4; qudit++) {
                        assertThat(rest.x(qudit) + (qudit < k ? rest.z(qudit) : 0))
                                .isZero();
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 1000})
    void logicalPaulisNeedNoTwoQuditGate(int d) {
        Clifford pauli = Circuit.builder(Dimension.of(d), 2)
                .add(Gate.X, 1, 0)
                .add(Gate.Z, -1, 1)
                .build()
                .toClifford();
        assertThat(LogicalGates.realize(SampleCodes.random(d, 5, 2, random), pauli, FAST)
                        .gates())
                .isNotEmpty()
                .allMatch(gate -> gate.gate() == Gate.X || gate.gate() == Gate.Z);
    }

    /** Other bases on the qudits make the transversal gates of a self-dual code differ from qudit to qudit. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void findsTransversalGatesInDisguise(int d) {
        Dimension dimension = Dimension.of(d);
        Clifford bases = Clifford.identity(dimension, 0);
        for (int qudit = 0; qudit <= d; qudit++) {
            bases = bases.tensor(Clifford.random(dimension, 1, random));
        }
        StabilizerCode plain = SampleCodes.parse(d, "X".repeat(d) + "I, " + "Z".repeat(d) + "I");
        StabilizerCode.Builder disguised = StabilizerCode.builder(dimension, d + 1);
        plain.generators().stream().map(bases::apply).forEach(disguised::generator);
        StabilizerCode code = disguised.build();
        Clifford gate = Clifford.random(dimension, 1, random);
        Clifford layer = Clifford.identity(dimension, 0);
        for (int qudit = 0; qudit <= d; qudit++) {
            layer = layer.tensor(gate);
        }
        Clifford physical = bases.inverse().then(layer).then(bases);
        Clifford logical = actionUpToPhases(code, physical);
        assertThat(LogicalGates.realize(code, logical, FAST).twoQuditGates()).isZero();
    }

    private static Clifford actionUpToPhases(StabilizerCode code, Clifford physical) {
        Stream<Pauli> images = code.logicals().stream().map(operator -> {
            Pauli image = physical.apply(operator);
            Pauli.Builder logical = Pauli.builder(code.dimension(), code.logicalQudits());
            for (int i = 0; i < code.logicalQudits(); i++) {
                logical.set(
                        i,
                        code.logicals().get(2 * i + 1).omega(image),
                        image.omega(code.logicals().get(2 * i)));
            }
            return logical.build();
        });
        return Clifford.of(code.dimension(), code.logicalQudits(), images.toList());
    }

    @Test
    void everyGateOfTheSteaneCodeIsTransversal() {
        StabilizerCode code = SampleCodes.parse(2, SampleCodes.STEANE);
        for (int trial = 0; trial < 24; trial++) {
            Clifford logical = Clifford.random(Dimension.QUBIT, 1, random);
            assertThat(LogicalGates.realize(code, logical, FAST).twoQuditGates())
                    .isZero();
        }
    }

    @Test
    void aPhaseGateOnASurfaceCodeTouchesOneLine() {
        Clifford phase =
                Circuit.builder(Dimension.QUBIT, 1).add(Gate.S, 1, 0).build().toClifford();
        assertThat(LogicalGates.realize(SampleCodes.surface(7), phase, FAST).twoQuditGates())
                .isLessThanOrEqualTo(12);
    }
}
