package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.PlainSteps;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.flow.Flows;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.Golden;
import dev.lpc.testing.RandomProcesses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Processes in the formats that have only plain steps. */
class PlainFormatsTest {
    private static final ReadOptions STEPS = new ReadOptions(null, warning -> {}).keepingSteps();

    private static QuantumProcess read(Format format, String text) throws IOException {
        return format.read(Text.of("-", text), STEPS).asProcess();
    }

    private static String write(Format format, QuantumProcess process) throws IOException {
        format.requireWritable(process, Span.NOWHERE, warning -> {});
        return Samples.write(format, Content.of(process));
    }

    private static QuantumProcess through(Format format, QuantumProcess process) throws IOException {
        return read(format, write(format, process));
    }

    private static QuantumProcess circuit(String lines) throws IOException {
        return read(Format.CIRCUIT, lines.replace("; ", "\n"));
    }

    private static void assertSame(QuantumProcess read, QuantumProcess process) {
        assertThat(Flows.of(read).difference(Flows.of(process)))
                .as("%s", process)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 8, 9, 12})
    void loweringKeepsTheInstrument(int d) {
        PlainSteps plain = new PlainSteps("it", PlainSteps::isPlain, repeat -> true);
        Random random = new Random(d);
        for (int i = 0; i < 100; i++) {
            QuantumProcess process = RandomProcesses.noiseless(Dimension.of(d), 4, 12, random);
            QuantumProcess lowered = plain.lowered(process);

            assertSame(lowered, process);
            assertThat(lowered.first(step ->
                            step instanceof Step.Reset reset && !reset.target().isPlain()))
                    .isEmpty();
            plain.obstacle(process).ifPresent(obstacle -> {
                Step.Measure measure = (Step.Measure) obstacle.step().step();
                assertThat(measure.pauli().toPauli(4).withPhase(0).order()).isLessThan(d);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"cirq,2", "cirq,3", "cirq,4", "cirq,6", "chp,2", "chp,3", "chp,4", "chp,6", "chp,9"})
    void whatIsWrittenReadsBackAsTheSameInstrument(String id, int d) throws IOException {
        Format format = Format.named(id).orElseThrow();
        Random random = new Random(d);
        for (int written = 0; written < (d < 6 ? 25 : 6); ) {
            QuantumProcess process = RandomProcesses.noiseless(Dimension.of(d), 3, 12, random);
            if (!format.canWrite(process)) continue;
            assertSame(through(format, process), process);
            written++;
        }
    }

    @ParameterizedTest
    @CsvSource({"cirq,2", "chp,2", "chp,3"})
    void noiseReadsBackWithTheSameDistribution(String id, int d) throws IOException {
        Format format = Format.named(id).orElseThrow();
        Random random = new Random(d);
        for (int written = 0; written < 15; ) {
            QuantumProcess process = RandomProcesses.noisy(Dimension.of(d), 2, 7, random);
            if (process.firstNoise().isEmpty() || process.outcomes() < 2 || !format.canWrite(process)) continue;
            Map<List<Integer>, Double> read = DenseProcess.distribution(through(format, process));
            DenseProcess.distribution(process)
                    .forEach((record, chance) ->
                            assertThat(read.getOrDefault(record, 0.0)).isCloseTo(chance, within(1e-9)));
            written++;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "cirq, dimension 3; F 0; M 0; X 1 if m[-1]; MP <2> I; MP <1> I; Z 1 if m[-3]",
        "chp, dimension 4; R 0; F 0; MP <3> I; M 0",
        "cirq, dimension 3; M 0; REPEAT 3 {; F 0; X 1 if m[-1]; M 0; }; Z 1 if m1",
        "cirq, REPEAT 3 {; F 0; M 0; REPEAT 2 {; X 1 if m[-1]; SUM 1 2; }; Z 2 if m0; }",
        "ditqasm, dimension 5; F 0; M 0; TICK; SUM 1 2; M 2; M 0"
    })
    void constantsAndFeedbackAcrossRoundsSurvive(String id, String lines) throws IOException {
        QuantumProcess process = circuit(lines);
        assertSame(through(Format.named(id).orElseThrow(), process), process);
    }

    static List<Path> peersFiles() {
        return Stream.of(".cirq", ".chp")
                .flatMap(extension -> Golden.files(Golden.resource("peers"), extension).stream())
                .toList();
    }

    /** Cirq 1.7 and sdim 1.4 wrote these files, and their samples agree with the expected distributions. */
    @ParameterizedTest
    @MethodSource("peersFiles")
    void aPeersFileHasItsDistribution(Path file) throws IOException {
        Text text = Text.of(file.getFileName().toString(), Golden.read(file));
        QuantumProcess process =
                Format.detect(text).orElseThrow().read(text, STEPS).asProcess();
        String lines = DenseProcess.distribution(process).entrySet().stream()
                .map(entry -> String.format(Locale.ROOT, "%s %.6f\n", entry.getKey(), entry.getValue()))
                .sorted()
                .collect(Collectors.joining());

        Golden.assertMatches(Path.of(file + ".expected"), lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            conditions.cirq | "bitmask":2        | "bitmask":3        | not linear in the outcomes
            conditions.cirq | "name":"k"         | "name":"j"         | nothing has been measured under the key `j`
            conditions.cirq | "index":-1         | "index":4          | has no record 4
            conditions.cirq | _PauliY            | HPowGate           | is not a Pauli
            conditions.cirq | sympy.Xor          | sympy.Nand         | cannot read `sympy.Nand` in a condition
            qutrits.cirq    | "i":2              | "i":3              | not linear in the outcomes
            noise.cirq      | "p":0.25           | "p":1.25           | expected a probability
            noise.cirq      | "XZ":0.25          | "XZ":0.95          | add up to more than 1
            noise.cirq      | [0.2,0.8]          | [0.1,0.9]          | cannot read this `confusion_map`
            noise.cirq      | BitFlip            | AmplitudeDamping   | `AmplitudeDampingChannel` is not a unitary
            noise.chp       | rec[0]             | rec[3]             | this outcome does not exist yet
            noise.chp       | 2 * rec[0]         | rec[1] * rec[0]    | multiplies two records
            noise.chp       | -rec[-2]           | rec[-2] + 1        | constant
            noise.chp       | prob=0.3           | prob=3             | `3` is not a probability
            noise.chp       | prob=0.3           | p=0.3              | unknown parameter `p`
            noise.chp       | [0.5,              | [0.4,              | not a distribution
            measurements-9.chp | a=2             | a=3                | has no inverse
            """)
    void aChangedFileIsRefusedByName(String name, String before, String after, String message) {
        Text text = Text.of(name, Golden.read(Golden.resource("peers/" + name)).replace(before, after));

        assertThatThrownBy(() -> Format.detect(text).orElseThrow().read(text, STEPS))
                .hasMessageContaining(message);
    }

    @Test
    void ditqasmRefusesAMeasurementThatMqtWouldSkip() {
        String text = "DITQASM 2.0;\nqreg q [1][3];\nmeasure q[0] -> c[0];\nh q[0];\n";

        assertThatThrownBy(() -> read(Format.DITQASM, text)).hasMessageContaining("measured before its last gate");
    }

    @Test
    void cirqKeepsALongRepeatFolded() throws IOException {
        QuantumProcess process = circuit(
                "dimension 3; M 1; REPEAT 1000000000 {; F 0; M 0; X 0 if m[-1]; REPEAT 5000 {; Z 1 if m0; }; }; X 1 if m[-1]");

        assertThat(through(Format.CIRQ, process).outcomes()).isEqualTo(1_000_000_001);
    }

    @Test
    void cirqKeepsKeysUnlessAConditionNeedsAnEarlierRecord() throws IOException {
        SparsePauli z = SparsePauli.single(Dimension.QUBIT, 0, 0, 1);
        Step x = new Step.Correct(SparsePauli.single(Dimension.QUBIT, 0, 1, 0), OutcomeSum.of(0));
        List<Step> steps = new ArrayList<>();
        for (String key : List.of("k", "k", "s0", "a:\"%s'\\\n")) steps.add(new Step.Measure(z, 0, false, key));
        steps.add(x);

        assertThat(through(Format.CIRQ, QuantumProcess.of(Dimension.QUBIT, 1, steps.toArray(Step[]::new)))
                        .steps())
                .map(placed -> placed.step() instanceof Step.Measure measure ? measure.key() : placed.step())
                .containsExactly("s0_", "k", "s0", "a:\"%s'\\\n", x);
    }

    @Test
    void sdimKeepsDetectorsAndObservables() throws IOException {
        QuantumProcess process =
                circuit("dimension 3; qudits 2; REPEAT 2 {; NOISE 0.25 X0; M 0; OBSERVABLE 1 2*m[-1]; }; "
                        + "DETECTOR m0 - m[-1]; DEPOLARIZE 0.5 1; M 1; OBSERVABLE 0 m2");
        Map<List<Integer>, Double> read = DenseProcess.detectorValues(through(Format.CHP, process));

        assertThat(read).hasSize(12);
        DenseProcess.detectorValues(process)
                .forEach((values, chance) -> assertThat(read.get(values)).isCloseTo(chance, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cirq    | dimension 4; MP Z0^2                                 | has fewer than 4 outcomes
            cirq    | qudits 1; MP <1> I                                     | its outcome is a constant
            cirq    | M 0; DETECTOR m0                                     | Cirq has no detectors
            cirq    | dimension 3; DEPOLARIZE 0.1 0                        | Cirq has no such noise
            cirq    | M 0; REPEAT 1000000000 {; X 0 if m[-1]; M 0; }       | 10,000,000 steps
            chp     | M 0; X 0 if m0                                       | sdim has no feedback
            chp     | REPEAT 1000000000 {; M 0; }                          | 10,000,000 steps
            ditqasm | F 0; R 0                                             | DITQASM has no reset
            ditqasm | REPEAT 2 {; F 0; M 0; }                              | after the last gate
            ditqasm | dimension 4; S 0; M 0                                | no phase gate
            """)
    void whatAFormatLacksIsRefusedByName(String id, String lines, String reason) {
        assertThatThrownBy(() -> write(Format.named(id).orElseThrow(), circuit(lines)))
                .hasMessageContaining(reason);
    }
}
