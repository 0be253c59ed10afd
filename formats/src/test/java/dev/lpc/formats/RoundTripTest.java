package dev.lpc.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RoundTripTest {
    @Provide
    Arbitrary<Dimension> dimensions() {
        return Arbitraries.of(2, 3, 4, 5, 6, 9, 12, 1000, Dimension.MAX).map(Dimension::of);
    }

    /** Each row of {@link Gate} meets each row of {@link Format}, so a new one of either needs no test to be tried. */
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void everyGateComesBackFromEveryFormatThatHoldsIt(@ForAll Format format, @ForAll Gate gate) throws IOException {
        for (int d : new int[] {2, 3, 4, 9}) {
            Circuit.Builder builder = Circuit.builder(Dimension.of(d), 2).gate(Gate.F, 0);
            Circuit circuit = (gate.arity() == 1 ? builder.add(gate, -1, 1) : builder.add(gate, -1, 1, 0)).build();
            if (format.canRead() && format.canWrite(circuit)) {
                assertThat(readQuietly(format, Samples.write(format, Content.of(circuit)))
                                .clifford())
                        .as("d = %d", d)
                        .isEqualTo(circuit.toClifford());
            }
        }
    }

    @Property(seed = "1")
    void aCircuitComesBackGateForGate(
            @ForAll("dimensions") Dimension d, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed)
            throws IOException {
        Circuit circuit = Samples.circuit(d, n, new Random(seed));
        String text = Samples.write(Format.CIRCUIT, Content.of(circuit));

        assertThat(Format.detect(Text.of("-", text))).contains(Format.CIRCUIT);
        assertThat(readQuietly(Format.CIRCUIT, text).asCircuit()).contains(circuit);
        assertThat(readQuietly(Format.CIRCUIT, untidy(text)).asCircuit()).contains(circuit);
    }

    @Property(seed = "2")
    void aTableauComesBack(
            @ForAll("dimensions") Dimension d, @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed)
            throws IOException {
        Clifford clifford = Clifford.random(d, n, new Random(seed));
        String text = Samples.write(Format.TABLEAU, Content.of(clifford));

        assertThat(text).isEqualTo(clifford + "\n");
        assertThat(Format.detect(Text.of("-", text))).contains(Format.TABLEAU);
        assertThat(readQuietly(Format.TABLEAU, text)).isEqualTo(Content.of(clifford));
        assertThat(readQuietly(Format.TABLEAU, untidy(text))).isEqualTo(Content.of(clifford));
    }

    @Property(seed = "3")
    void anyBasisFixesTheCliffordAndLessLeavesAChoice(
            @ForAll("dimensions") Dimension d, @ForAll @IntRange(min = 1, max = 5) int n, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        Clifford clifford = Clifford.random(d, n, random);
        Clifford basis = Clifford.random(d, n, random);
        List<Pauli> lefts = new ArrayList<>();
        for (int row = 0; row < 2 * n; row++) {
            lefts.add(basis.image(row));
        }
        Collections.shuffle(lefts, random);
        assertThat(readQuietly(Format.TABLEAU, rows(clifford, lefts, random))).isEqualTo(Content.of(clifford));

        // As many rows as before, but one of them says nothing new.
        lefts.set(0, lefts.get(1));
        List<Diagnostic> warnings = new ArrayList<>();
        Content partial = Samples.read(Format.TABLEAU, rows(clifford, lefts, random), warnings);
        assertThat(warnings).extracting(Diagnostic::kind).containsExactly(Kind.INCOMPLETE);
        assertThat(partial.asPartial()).isPresent();
        assertThat(lefts)
                .allSatisfy(left -> assertThat(partial.clifford().apply(left)).isEqualTo(clifford.apply(left)));
    }

    @Property(seed = "4", tries = 10)
    void aCutOffQubitTableauIsNeverReadInSilence(@ForAll @IntRange(min = 1, max = 4) int n, @ForAll long seed)
            throws IOException {
        String text = Clifford.random(Dimension.QUBIT, n, new Random(seed)).toString();
        for (int length = 0; length < text.length(); length++) {
            assertThat(Samples.complaints(Format.TABLEAU, text.substring(0, length)))
                    .isNotEmpty();
        }
    }

    @Property(seed = "5", tries = 500)
    void aDamagedFileIsReadOrGetsALocatedMessage(
            @ForAll("dimensions") Dimension d, @ForAll long seed, @ForAll boolean asTableau) throws IOException {
        Random random = new Random(seed);
        Format format = asTableau ? Format.TABLEAU : Format.CIRCUIT;
        StringBuilder text = new StringBuilder(Samples.write(format, Content.of(Samples.circuit(d, 2, random))));
        List<String> junk = List.of(
                "",
                " ",
                "\n",
                "^",
                "-",
                "->",
                "*",
                "[",
                "<",
                "#",
                "0",
                "7",
                "X",
                "I",
                "99999999999",
                "\0",
                "\u00e9",
                "\ndata ",
                "\nqudits ",
                "\ndimension ");
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), junk.get(random.nextInt(junk.size())));
        }
        assertThat(Samples.complaints(format, text.toString()))
                .allSatisfy(complaint ->
                        assertThat(Renderer.PLAIN.render(complaint)).matches("(?s)sample:\\d+:\\d+: .*"));
    }

    /** Translates the gate names back, which also shows that no other name was written. */
    @Property(seed = "6")
    void qubitFormatsKeepTheMeaningAndTheWidth(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed)
            throws IOException {
        Content content = Content.of(Samples.circuit(Dimension.QUBIT, n, new Random(seed)));
        for (Format format : List.of(Format.STIM, Format.QASM2, Format.QASM3)) {
            String translated = Samples.write(format, content)
                    .replaceAll("(?m)^(OPENQASM|include).*", "")
                    .replaceAll("qreg q\\[(\\d+)];|qubit\\[(\\d+)] q;", "qudits $1$2")
                    .replaceAll("q\\[(\\d+)][,;]", "$1")
                    .replaceAll("(?mi)^h ", "F ")
                    .replaceAll("(?mi)^cx ", "SUM ")
                    .replaceAll("(?m)^(S_DAG|sdg) ", "S^-1 ")
                    .replaceAll("(?m)^I ", "X^0 ");
            assertThat(readQuietly(Format.CIRCUIT, translated).clifford()).isEqualTo(content.clifford());
        }
    }

    private static String rows(Clifford clifford, List<Pauli> lefts, Random random) {
        StringBuilder text =
                new StringBuilder("dimension " + clifford.dimension().value() + "\nqudits " + clifford.inputs());
        for (Pauli left : lefts) {
            Pauli right = clifford.apply(left);
            text.append('\n').append(random.nextBoolean() ? left : PauliString.sparse(left));
            text.append(" -> ").append(random.nextBoolean() ? right : PauliString.sparse(right));
        }
        return text.toString();
    }

    private static String untidy(String text) {
        return "\ufeff# a title\r\n\r\n"
                + text.toLowerCase(Locale.ROOT).replace(" ", "\t\u00a0").replace("\n", " # why \r\n\r\n  ");
    }

    private static Content readQuietly(Format format, String text) throws IOException {
        List<Diagnostic> warnings = new ArrayList<>();
        Content content = Samples.read(format, text, warnings);
        assertThat(warnings).isEmpty();
        return content;
    }
}
