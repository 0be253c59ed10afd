package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.CliffordPass;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.ResetState;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.testing.Dense;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.Matrix;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as lists of steps, and the pass that finds their Clifford. */
class ProcessTest {
    private static final Dimension QUBIT = Dimension.QUBIT;
    private static final ReadOptions QUIET = new ReadOptions(null, warning -> {});
    private static final int QUDITS = 3;

    private static QuantumProcess steps(Format format, String text) throws IOException {
        return format.read(Text.of("-", text), QUIET.keepingSteps()).asProcess();
    }

    private static Step measure(String pauli) {
        return new Step.Measure(SparsePauli.of(Pauli.parse(QUBIT, pauli)));
    }

    @Test
    void aFileKeepsItsStepsWithRepeatsFolded() throws IOException {
        QuantumProcess process = steps(Format.STIM, """
                # data 1
                RX 1
                REPEAT 1000000000 {
                  H 0
                  CX 0 1
                  MPP !Y1*X0
                  MRY 0
                }
                MZZ 0 !1
                MX 2
                """);
        Step round = Step.Repeat.of(
                1_000_000_000,
                new UnitaryStep.Gates(List.of(new Operation(Gate.F, 1, 0, Operation.NONE))),
                new UnitaryStep.Gates(List.of(new Operation(Gate.SUM, 1, 0, 1))),
                measure("-XY"),
                new Step.Measure(SparsePauli.single(QUBIT, 0, 1, 1), 0, true, ""));

        assertThat(process.qudits()).isEqualTo(3);
        assertThat(process.data()).contains(List.of(1));
        assertThat(process.steps())
                .map(PlacedStep::step)
                .containsExactly(new Step.Reset(ResetState.PLUS.axes(QUBIT, 1)), round, measure("-ZZ"), measure("IIX"));
        assertThatThrownBy(Content.of(process)::clifford).hasMessageContaining("this is a reset");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void thePassAgreesWithDenseMatrices(int d) {
        Dimension dimension = Dimension.of(d);
        Dense dense = new Dense(dimension, QUDITS);
        Random random = new Random(d);
        for (int i = 0; i < 5; i++) {
            List<Step> steps = new ArrayList<>();
            Matrix matrix = randomSteps(dimension, 2, random, steps);
            QuantumProcess process = QuantumProcess.of(dimension, QUDITS, steps.toArray(Step[]::new));

            assertThat(Content.of(process).clifford()).isEqualTo(dense.clifford(matrix));
        }
    }

    /** Adds gates, a Clifford on two qudits and a repeat, which is written out or not, and gives their matrix. */
    private static Matrix randomSteps(Dimension dimension, int depth, Random random, List<Step> steps) {
        Circuit gates = Samples.circuit(dimension, QUDITS, random);
        Circuit pair = Samples.circuit(dimension, 2, random);
        steps.add(new UnitaryStep.Gates(gates.gates()));
        steps.add(new UnitaryStep.ByImages(pair.toClifford(), List.of(2, 0)));
        Matrix matrix = matrix(pair.on(new int[] {2, 0}, QUDITS)).times(matrix(gates));
        if (depth == 0) return matrix;
        List<Step> body = new ArrayList<>();
        long count = depth == 1 && random.nextBoolean() ? 20_001 : random.nextInt(1, 4);
        Matrix rounds = power(randomSteps(dimension, depth - 1, random, body), count);
        steps.add(Step.Repeat.of(count, body.toArray(Step[]::new)));
        return rounds.times(matrix);
    }

    private static Matrix power(Matrix matrix, long count) {
        if (count == 1) return matrix;
        Matrix even = power(matrix.times(matrix), count / 2);
        return count % 2 == 0 ? even : even.times(matrix);
    }

    private static Matrix matrix(Circuit circuit) {
        Dense dense = new Dense(circuit.dimension(), circuit.qudits());
        Matrix product = dense.identity();
        for (Operation gate : circuit.gates()) {
            int[] qudits = gate.qudits().stream().mapToInt(Integer::intValue).toArray();
            product = dense.gate(gate.gate().name(), gate.power(), qudits).times(product);
        }
        return product;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 3, 1_000_003})
    void aStoredProcessGivesWhatTheStreamGives(long count) throws IOException {
        String gates = Samples.write(Format.STIM, Content.of(Samples.circuit(QUBIT, 4, new Random(count))));
        String text = "REPEAT 2 {\nS 1\nREPEAT %d {\n%s}\nTICK\n}\nI 5\n".formatted(count, gates);

        assertThat(CliffordPass.unitaryOf(steps(Format.STIM, text)).asCircuit())
                .isPresent()
                .isEqualTo(Format.STIM.read(Text.of("-", text), QUIET).asCircuit());
    }

    @ParameterizedTest
    @ValueSource(strings = {"stim", "qasm2", "qasm3", "chp", "cirq"})
    void resetsAndMeasurementsSurviveAFile(String id) throws IOException {
        Format format = Format.named(id).orElseThrow();
        Circuit circuit = Circuit.builder(QUBIT, 3)
                .gate(Gate.F, 2)
                .gate(Gate.SUM, 2, 1)
                .gate(Gate.CZ, 1, 0)
                .build();
        QuantumProcess process = QuantumProcess.measuring(circuit, 2);

        QuantumProcess read = steps(format, Samples.write(format, Content.of(process)));

        assertThat(read.steps())
                .map(PlacedStep::step)
                .map(step -> step instanceof Step.Measure keyed ? new Step.Measure(keyed.pauli()) : step)
                .startsWith(new Step.Reset(QUBIT, 0), new Step.Reset(QUBIT, 1))
                .endsWith(measure("Z"), measure("IZ"));
        assertThat(DenseProcess.same(read, process)).isTrue();
    }

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tableau", "circuit", "stim", "qasm2", "chp", "ditqasm", "cirq", "json"})
    void anInterruptStopsAReaderInAnEndlessFile(String id) {
        InputStream blankLines = new InputStream() {
            private int count;

            @Override
            public int read() {
                if (++count == 200_000) Thread.currentThread().interrupt();
                assertThat(count < 400_000).isTrue();
                return '\n';
            }
        };

        assertThatThrownBy(() -> Format.named(id).orElseThrow().read(Text.open("-", blankLines), QUIET))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, Long.MAX_VALUE})
    void anInterruptStopsARepeatAndTheSimulator(long count) {
        Circuit gates =
                Circuit.builder(QUBIT, 2).gate(Gate.F, 0).gate(Gate.SUM, 0, 1).build();
        Clifford clifford = gates.toClifford();
        Step repeat = Step.Repeat.of(count, new UnitaryStep.Gates(gates.gates()));
        Content content = Content.of(QuantumProcess.of(QUBIT, 2, repeat));

        Thread.currentThread().interrupt();

        assertThatThrownBy(content::clifford).isInstanceOf(CancellationException.class);
        assertThatThrownBy(gates::toClifford).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> clifford.pow(count)).isInstanceOf(CancellationException.class);
    }
}
