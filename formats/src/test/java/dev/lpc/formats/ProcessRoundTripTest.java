package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.circuit.CircuitWriter;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes through the two formats that have every step. */
class ProcessRoundTripTest {
    private static final Dimension QUBIT = Dimension.QUBIT;

    private final Random random = new Random(1);

    private static QuantumProcess read(Format format, String text) throws IOException {
        return format.read(Text.of("-", text), new ReadOptions(null, warning -> {}).keepingSteps())
                .asProcess();
    }

    private static QuantumProcess through(Format format, QuantumProcess process) throws IOException {
        String text = Samples.write(format, Content.of(process));
        assertThat(Format.detect(Text.of("-", text))).as(text).contains(format);
        return read(format, text);
    }

    /** Text that would be code if it were not quoted. */
    private String awkwardText() {
        String alphabet = "[]\"\\\n\r #}CBn\u00e9\t";
        return random.ints(random.nextInt(5), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    }

    private PlacedStep labelled(PlacedStep placed) {
        Step step = placed.step() instanceof Step.Measure measure
                ? new Step.Measure(measure.pauli(), measure.misread(), measure.resets(), awkwardText())
                : placed.step();
        return new PlacedStep(step, awkwardText(), () -> Span.NOWHERE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 9, 1 << 30})
    void aCircuitFileGivesEqualSteps(int d) throws IOException {
        for (int trial = 0; trial < 40; trial++) {
            QuantumProcess plain = RandomProcesses.annotated(Dimension.of(d), 1 + trial % 4, 40, random);
            QuantumProcess process = plain.with(Steps.replaced(plain.steps(), step -> List.of(labelled(step))));

            assertThat(through(Format.CIRCUIT, process)).isEqualTo(process);
        }
    }

    @Test
    void aStimFileGivesTheSameInstrumentAndThenStaysAsItIs() throws IOException {
        int written = 0;
        for (int trial = 0; trial < 200; trial++) {
            QuantumProcess plain = RandomProcesses.annotated(QUBIT, 1 + trial % 3, 8, random);
            QuantumProcess process = plain.with(Steps.replaced(plain.steps(), step -> List.of(labelled(step))));
            if (!Format.STIM.canWrite(process)) continue;
            written++;
            QuantumProcess back = through(Format.STIM, process);

            assertThat(back.qudits()).isEqualTo(process.qudits());
            assertThat(DenseProcess.same(back, process)).as("%s", process).isTrue();
            assertThat(DenseProcess.detectorValues(back).keySet())
                    .isEqualTo(DenseProcess.detectorValues(process).keySet());
            assertThat(through(Format.STIM, back)).isEqualTo(back);
        }
        assertThat(written).isGreaterThan(150);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 2", "1, 3", "2, 3", "3, 3"})
    void depolarizingInAnyBasisIsWrittenExactly(int targets, int qubits) throws IOException {
        Clifford basis = Clifford.random(QUBIT, qubits, random);
        List<QuditAxes> axes = IntStream.range(0, targets)
                .mapToObj(
                        i -> new QuditAxes(SparsePauli.of(basis.image(2 * i)), SparsePauli.of(basis.image(2 * i + 1))))
                .toList();
        for (double probability : new double[] {0.3, 1}) {
            QuantumProcess process = QuantumProcess.of(QUBIT, qubits, new NoiseStep.Depolarize(probability, axes));

            assertThat(through(Format.CIRCUIT, process)).isEqualTo(process);
            assertThat(DenseProcess.same(through(Format.STIM, process), process))
                    .isTrue();
        }
    }

    @Test
    void aFaultInsideAChainLeavesItOpen() throws IOException {
        QuantumProcess process = read(Format.CIRCUIT, "CHAIN 0.5 X0\nNOISE 0.3 Z0*Y1\nELSE 0.5 X1\n");

        assertThat(DenseProcess.same(through(Format.STIM, process), process)).isTrue();
    }

    @Test
    void stepsAreSpelledForMessages() {
        Dimension five = Dimension.of(5);
        Step correction = new Step.Correct(SparsePauli.single(five, 2, 2, 0), OutcomeSum.of(3));

        assertThat(CircuitWriter.lines(List.of(correction, Step.Tick.ALL), five))
                .containsExactly("X^2 2 if m3", "TICK");
    }

    @ParameterizedTest
    @CsvSource({
        "R 0;M 0;TICK, stim",
        "X 0;M 0 !1, stim",
        "REPEAT 2 {;S 0;};M 0, stim",
        "M 0;DETECTOR rec[-1], stim",
        "R 0;REPEAT 2 { X 0 }, stim",
        "M 0;DETECTOR m0, circuit",
        "M 0;X 1 if m0, circuit",
        "R 0;F 0;M 0, circuit",
        "MP X0*Z1, circuit",
        "dimension 3;M 0, circuit",
        "NOISE 1/4 X0;M 0, circuit",
        "Noise test;#;X 0, chp"
    })
    void theFormatIsToldWithoutAWidth(String lines, String id) {
        assertThat(Format.detect(Text.of("-", lines.replace(';', '\n')))).isEqualTo(Format.named(id));
    }
}
