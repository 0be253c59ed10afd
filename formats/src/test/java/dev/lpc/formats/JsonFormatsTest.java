package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cirq's JSON and the JSON tableau. Single gates and the messages are in the golden files. */
class JsonFormatsTest {
    private static final String S_THEN_H = """
            {"cirq_type": "FrozenCircuit", "moments": [{"cirq_type": "Moment", "operations": [
              {"cirq_type": "GateOperation", "gate": {"cirq_type": "ZPowGate", "exponent": 0.5},
               "qubits": [{"cirq_type": "LineQubit", "x": 0}]}]}, {"cirq_type": "Moment", "operations": [
              {"cirq_type": "GateOperation", "gate": {"cirq_type": "HPowGate"},
               "qubits": [{"cirq_type": "LineQubit", "x": 0}]}]}]}""";

    private static Content read(Format format, String text) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        Content content = Samples.read(format, text, warnings);
        assertThat(warnings).isEmpty();
        return content;
    }

    private static void assertRefused(Format format, String text, Kind kind) {
        assertThatThrownBy(() -> read(format, text))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        e -> assertThat(e.diagnostic().kind()).isEqualTo(kind));
    }

    private static String repeated(String circuit, long count) {
        return "{\"cirq_type\":\"CircuitOperation\",\"qubit_map\":[],\"repetitions\":" + count + ",\"circuit\":"
                + circuit + "}";
    }

    @Property(seed = "1", tries = 40)
    void aCirqCircuitComesBack(
            @ForAll @IntRange(min = 2, max = 12) int d, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed)
            throws IOException {
        Circuit circuit = Samples.circuit(Dimension.of(d), n, new Random(seed));
        String text = Samples.write(Format.CIRQ, Content.of(circuit));
        Circuit back = read(Format.CIRQ, text).asCircuit().orElseThrow();

        assertThat(Format.detect(Text.of("-", text))).contains(Format.CIRQ);
        assertThat(Format.detect(Text.of("a.json", text))).contains(Format.CIRQ);
        assertThat(back.toClifford()).isEqualTo(circuit.toClifford());
        assertThat(back.twoQuditGates()).isLessThanOrEqualTo(circuit.twoQuditGates());
    }

    @Test
    void anEncoderComesBackAtTheLargestDimension() throws IOException {
        Circuit circuit = Circuit.builder(Dimension.of(64), 3)
                .add(Gate.SUM, 5, 2, 0)
                .add(Gate.S, 127, 2)
                .data(2, 1)
                .build();

        assertThat(read(Format.CIRQ, Samples.write(Format.CIRQ, Content.of(circuit)))
                        .asCircuit())
                .contains(circuit);
        assertThat(Format.CIRQ.canWrite(Dimension.of(65))).isFalse();
    }

    @Property(seed = "2", tries = 100)
    void aTableauComesBack(@ForAll @IntRange(min = 2, max = Dimension.MAX) int d, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int outputs = 1 + random.nextInt(5);
        Clifford square = Clifford.random(Dimension.of(d), outputs, random);
        List<Pauli> images = IntStream.range(0, 2 * random.nextInt(outputs + 1))
                .mapToObj(square::image)
                .toList();
        Content content = Content.of(Clifford.of(square.dimension(), outputs, images));
        String text = Samples.write(Format.JSON, content);

        assertThat(Format.detect(Text.of("-", text))).contains(Format.JSON);
        assertThat(read(Format.JSON, text)).isEqualTo(content);
        assertThat(read(Format.JSON, text.replaceAll("\\s", ""))).isEqualTo(content);
    }

    /** Users keep such files, so this one is never rewritten. */
    @Test
    void versionOneStaysReadable() throws IOException {
        String text = Golden.read(Golden.resource("stored").resolve("version-1.json"));

        assertThat(read(Format.JSON, text).clifford()).hasToString("dimension 4\nX0 -> <3> X X\nZ0 -> Z^2 Z^3");
    }

    @ParameterizedTest
    @ValueSource(longs = {-5, -1, 0, 2, 5000, Long.MAX_VALUE, -Long.MAX_VALUE})
    void repetitionsArePowers(long count) throws IOException {
        Clifford once = read(Format.CIRQ, S_THEN_H).clifford();

        assertThat(read(Format.CIRQ, repeated(S_THEN_H, count)).clifford()).isEqualTo(once.pow(count));
    }

    @Test
    void aNullExponentIsNotTheDefaultOne() {
        assertRefused(Format.CIRQ, S_THEN_H.replace("0.5", "null"), Kind.SYNTAX);
    }

    @Test
    void nestingAndExpansionHaveLimits() {
        StringBuilder doubling = new StringBuilder("[{\"cirq_type\":\"VAL\",\"key\":0,\"val\":[]}");
        String notClifford = S_THEN_H.replace("0.5", "0.123");
        for (int key = 1; key < 40; key++) {
            String half = "{\"cirq_type\":\"REF\",\"key\":" + (key - 1) + "}";
            doubling.append(",{\"cirq_type\":\"VAL\",\"key\":" + key + ",\"val\":[" + half + "," + half + "]}");
        }
        String moment = "{\"cirq_type\":\"Moment\",\"operations\":[" + repeated(S_THEN_H, 1300) + "]}";
        String many = "{\"cirq_type\":\"FrozenCircuit\",\"moments\":[" + (moment + ",").repeat(800) + moment + "]}";

        assertRefused(Format.CIRQ, "[".repeat(100_000), Kind.LIMIT);
        assertRefused(Format.CIRQ, doubling + "]", Kind.LIMIT);
        assertRefused(Format.CIRQ, repeated(many, 1), Kind.LIMIT);
        assertRefused(Format.CIRQ, repeated(notClifford, 1L << 40), Kind.NOT_CLIFFORD);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cirq", "json"})
    void aCutOffFileIsRefused(String id) throws IOException {
        Format format = Format.named(id).orElseThrow();
        Circuit circuit =
                Circuit.builder(Dimension.QUBIT, 2).add(Gate.SUM, 1, 0, 1).build();
        String text = Samples.write(format, Content.of(circuit)).strip();
        for (int length = 0; length < text.length(); length++) {
            assertRefused(format, text.substring(0, length), Kind.SYNTAX);
        }
    }

    @Test
    void aDamagedFileIsReadOrGetsALocatedMessage() throws IOException {
        Random random = new Random(3);
        List<String> files = new ArrayList<>();
        for (String id : List.of("cirq", "json")) {
            String cases = Golden.read(Golden.resource("read").resolve(id + ".cases"));
            files.addAll(Pattern.compile("(?m)^=== .*\n")
                    .splitAsStream(cases)
                    .skip(1)
                    .toList());
        }
        Pattern value = Pattern.compile("\"[^\"]*\"|-?[0-9.]+|true|false|\\[[^\\[\\]]*]|\\{[^{}]*}");
        List<String> values = new ArrayList<>(List.of("null", "[]", "{}", "-1", "0", "1e999", "4294967296", "257"));
        for (int run = 0; run < 1500; run++) {
            String file = files.get(random.nextInt(files.size()));
            List<MatchResult> found = value.matcher(file.substring(1)).results().toList();
            if (!found.isEmpty()) {
                MatchResult victim = found.get(random.nextInt(found.size()));
                String other = values.get(random.nextInt(random.nextBoolean() ? 8 : values.size()));
                values.add(victim.group());
                readOrRefuse(file.substring(0, victim.start() + 1) + other + file.substring(victim.end() + 1));
            }
        }
    }

    private static void readOrRefuse(String text) throws IOException {
        try {
            Format format = text.contains("cirq_type") ? Format.CIRQ : Format.JSON;
            Clifford clifford = Samples.read(format, text, new ArrayList<>()).clifford();
            assertThat(clifford.inputs()).isLessThanOrEqualTo(clifford.outputs());
        } catch (DiagnosticException e) {
            assertThat(Renderer.PLAIN.render(e.diagnostic())).containsPattern("^sample:\\d+:\\d+: error");
        }
    }
}
