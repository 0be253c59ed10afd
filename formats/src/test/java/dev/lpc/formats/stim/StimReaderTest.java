package dev.lpc.formats.stim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.RepeatBlocks;
import dev.lpc.formats.text.Text;
import dev.lpc.process.NamedGate;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class StimReaderTest {
    private static final Dimension QUBIT = Dimension.QUBIT;

    private final Random random = new Random(1);

    private static Content read(String text) throws IOException {
        return Format.STIM.read(Text.of("a.stim", text), new ReadOptions(null, warning -> {}));
    }

    private static Clifford meaning(String text) throws IOException {
        return read(text).clifford();
    }

    /** A comment keeps a line from {@link PlainGateLines}. */
    @Test
    void aCommentAfterALineChangesNothing() throws IOException {
        List<String> names = List.of("X", "Z", "H", "S", "S_DAG", "CNOT", "CZ", "SWAP", "CY", "M", "R");
        List<String> targets = List.of(" 0", " 1", " 2", " 3", " 04", " 5", " 10", " 11", "  6", " 32768", " ");
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder();
            for (int line = 0; line < 2; line++) {
                text.append(names.get(random.nextInt(names.size())));
                random.ints(random.nextInt(5), 0, targets.size()).forEach(i -> text.append(targets.get(i)));
                text.append('\n');
            }
            assertThat(circuitOrFault(text.toString()))
                    .as(text.toString())
                    .isEqualTo(circuitOrFault(text.toString().replace("\n", "#\n")));
        }
    }

    private static Object circuitOrFault(String text) throws IOException {
        try {
            return read(text).asCircuit();
        } catch (DiagnosticException fault) {
            return List.of(
                    fault.diagnostic().message(),
                    fault.diagnostic().at().span().start(),
                    fault.diagnostic().at().span().end());
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/stim-gates.csv")
    void eachGateHasItsImagesAndTheFewestTwoQubitGates(String names, String images) throws IOException {
        List<Pauli> rows = List.of(images.split(" ", -1)).stream()
                .map(image -> Pauli.parse(QUBIT, image))
                .toList();
        int qubits = rows.size() / 2;
        for (String name : names.split(" ", -1)) {
            Content gate = read(name.toLowerCase(Locale.ROOT) + (qubits == 1 ? " 0" : " 0 1"));
            assertThat(gate.clifford()).isEqualTo(Clifford.of(QUBIT, qubits, rows));
            assertThat(gate.asCircuit().orElseThrow().twoQuditGates())
                    .isEqualTo(
                            name.equals("SWAP") ? 3 : name.contains("SWAP") ? 2 : name.equals("II") ? 0 : qubits - 1);
        }
    }

    @Test
    void everyNameOfAGateHasItsImagesTested() {
        List<String> tested = Golden.read(Golden.resource("stim-gates.csv"))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.substring(0, line.indexOf(',')).split(" ", -1)))
                .toList();
        assertThat(Stream.of(NamedGate.values())
                        .flatMap(gate -> Stream.concat(Stream.of(gate.name()), gate.aliases.stream())))
                .containsExactlyInAnyOrderElementsOf(tested);
    }

    /** SPP keeps what commutes with P, and sends any other Q to iQP. */
    @Test
    void aProductPhaseTurnsWhatAnticommutesWithIt() throws IOException {
        for (int trial = 0; trial < 200; trial++) {
            int width = 1 + random.nextInt(6);
            boolean negated = random.nextBoolean();
            boolean inverse = random.nextBoolean();
            String product = IntStream.range(0, width)
                    .mapToObj(qubit -> "XYZ".charAt(random.nextInt(3)) + "" + qubit)
                    .collect(Collectors.joining("*"));
            Clifford gate = meaning((inverse ? "SPP_DAG " : "SPP ") + (negated ? "!" : "") + product);
            Pauli axis = Pauli.parse(QUBIT, (negated == inverse ? "+" : "-") + product);
            for (int row = 0; row < 2 * width; row++) {
                Pauli basis = Pauli.basis(QUBIT, width, row);
                assertThat(gate.image(row)).isEqualTo(axis.omega(basis) == 0 ? basis : axis.star(basis));
            }
        }
    }

    @Test
    void factorsOnOneQubitAreMultipliedInOrder() throws IOException {
        assertThat(meaning("SPP X0*Y0 * X1*Y1")).isEqualTo(meaning("SQRT_ZZ_DAG 0 1"));
        assertThat(meaning("SPP X0*Y0*Y1*X1")).isEqualTo(meaning("SQRT_ZZ 0 1"));
        assertThat(meaning("SPP !x2*X2")).isEqualTo(Clifford.identity(QUBIT, 3));
    }

    private String randomGates(int width, int count) {
        StringBuilder text = new StringBuilder("I " + (width - 1) + "\n");
        for (int i = 0; i < count; i++) {
            NamedGate gate = NamedGate.values()[random.nextInt(NamedGate.values().length)];
            int first = random.nextInt(width);
            int second = (first + 1 + random.nextInt(width - 1)) % width;
            text.append(gate + " " + first + (gate.circuit.qudits() == 2 ? " " + second : "") + "\n");
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 7, 100_003, Long.MAX_VALUE})
    void nestedBlocksArePowers(long count) throws IOException {
        for (int width : new int[] {2, 5, 90}) {
            String before = randomGates(width, width);
            String outer = randomGates(width, width);
            String inner = randomGates(width, 3 * width);
            String after = randomGates(width + 1, width);
            Clifford body = meaning(outer).then(meaning(inner).pow(count));
            Clifford expected = meaning(before)
                    .then(body.pow(count))
                    .tensor(Clifford.identity(QUBIT, 1))
                    .then(meaning(after));
            String open = "REPEAT " + count + " {\n";
            assertThat(meaning(before + open + outer + open + inner + "}\n}\n" + after))
                    .isEqualTo(expected);
        }
    }

    @Test
    void deepNestingTakesNoTimeAndHasALimit() throws IOException {
        int depth = RepeatBlocks.MAX_NESTING;
        assertThat(meaning("REPEAT 5 {\n".repeat(depth) + "S 0\n" + "}\n".repeat(depth)))
                .isEqualTo(meaning("S 0"));
        assertOverLimit("REPEAT 1 {\n".repeat(depth + 1));
    }

    @Test
    void aVeryWideBlockIsWrittenOutOrRefused() throws IOException {
        String body = IntStream.range(0, 5000)
                .mapToObj(qubit -> "CX " + qubit + " 5000\n")
                .collect(Collectors.joining());
        assertThat(read("REPEAT 20 {\n" + body + "}").asCircuit().orElseThrow().size())
                .isEqualTo(100_000);
        assertOverLimit("REPEAT 1000000 {\n" + body + "}");
    }

    private static void assertOverLimit(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        refusal -> assertThat(refusal.diagnostic().kind()).isEqualTo(Kind.LIMIT));
    }

    @Test
    void whatIsWrittenReadsBackWithItsIdleQubitsAndData() throws IOException {
        for (int trial = 0; trial < 100; trial++) {
            Circuit.Builder builder = Circuit.builder(QUBIT, 5 + random.nextInt(3));
            read(randomGates(5, random.nextInt(20)))
                    .asCircuit()
                    .orElseThrow()
                    .gates()
                    .forEach(builder::add);
            Circuit circuit = (random.nextBoolean() ? builder.data(4, 0) : builder.add(Gate.F, 1, 0)).build();
            assertReadsBack(circuit);
        }
        assertReadsBack(Circuit.builder(QUBIT, 0).build());
    }

    private static void assertReadsBack(Circuit circuit) throws IOException {
        StringBuilder text = new StringBuilder();
        Format.STIM.write(Content.of(circuit), text);
        assertThat(Format.detect(Text.of("-", text.toString()))).contains(Format.STIM);
        assertThat(read(text.toString()).asCircuit()).contains(circuit);
    }

    @Test
    void aDamagedFileGivesACliffordOrALocatedError() throws IOException {
        String[] seeds = Golden.read(Golden.resource("read/stim.cases")).split("(?m)^===.*\n", -1);
        String alphabet = "{}[]()*!#,.-\n \t0129XYZRM_\u00e9";
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(seeds[random.nextInt(seeds.length)]);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                switch (random.nextInt(4)) {
                    case 0 -> text.setLength(at);
                    case 1 -> text.delete(at, at + 1 + random.nextInt(3));
                    case 2 -> text.insert(at, seeds[random.nextInt(seeds.length)]);
                    default -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
                }
            }
            try {
                assertThat(read(text.toString()).dimension()).isEqualTo(QUBIT);
            } catch (DiagnosticException refusal) {
                assertThat(Renderer.PLAIN.render(refusal.diagnostic())).containsPattern("^a.stim:\\d+:\\d+: error");
            }
        }
    }
}
