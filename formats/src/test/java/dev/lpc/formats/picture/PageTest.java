package dev.lpc.formats.picture;

import static dev.lpc.formats.picture.Pictures.all;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Source;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.formats.spi.WriteOptions;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The page is well-formed XML too, which lets these tests read it without a browser. */
class PageTest {
    private static final Circuit BELL = Circuit.builder(Dimension.QUBIT, 2)
            .add(Gate.F, 1, 0)
            .add(Gate.SUM, 1, 0, 1)
            .build();

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6, 1 << 30})
    void theGridIsTheTableau(int d) throws IOException {
        Circuit circuit = Pictures.circuit(d, 5, 80, d);
        List<Pauli> images = all(all(page(circuit, Provenance.UNKNOWN), "tbody").get(0), "tr").stream()
                .map(row -> all(row, "td").stream().map(PageTest::item).collect(Collectors.joining(" ")))
                .map(string -> Pauli.parse(circuit.dimension(), string))
                .toList();
        assertThat(Clifford.of(circuit.dimension(), 5, images)).isEqualTo(circuit.toClifford());
    }

    private static String item(Element cell) {
        return cell.getTextContent()
                .replace('−', '-')
                .replaceFirst("ζ(\\d+)", "<$1>")
                .replace("ζ", "<1>")
                .replaceFirst("([XZ])(\\d)", "$1^$2");
    }

    @Test
    void showsTheCounts() throws IOException {
        Circuit circuit = Circuit.builder(Dimension.QUBIT, 5)
                .add(Gate.SWAP, 1, 0, 1)
                .add(Gate.CZ, 1, 2, 3)
                .build();
        assertThat(texts(page(circuit, Provenance.UNKNOWN), "dd")).containsExactly("5", "2", "4", "3");
    }

    @Test
    void namesTheRowsOfAnEncoder() throws IOException {
        assertThat(texts(page(BELL.withData(List.of(1)), Provenance.UNKNOWN), "tr"))
                .endsWith("X0 →+ZI", "Z0 →stabilizer+XX", "X1 →logical X0+IX", "Z1 →logical Z0+ZZ");
    }

    @Test
    void usersTextStaysText() throws IOException {
        String markup = "</title></pre><script src=\"a.js\">&amp;]]><!--";
        String hostile = markup + "\033\u202e\ud800\uffff";
        String shown = markup + "<U+001B><U+202E><U+D800><U+FFFF>";
        Element page = page(BELL, Provenance.of(Source.of(hostile, hostile)).and(Provenance.ofExpression(hostile)));
        assertThat(texts(page, "h1")).containsExactly(shown + " in " + shown);
        assertThat(texts(page, "h3")).containsExactly("Expression", shown);
        assertThat(texts(page, "code")).containsExactly(shown, shown);
        assertThat(all(page, "script")).isEmpty();
    }

    @Test
    void asksForNothingElse() throws IOException {
        assertThat(Pictures.draw(Format.HTML, Content.of(BELL)).replace("href=\"data:,\"", ""))
                .doesNotContain("href=", "src=", "url(", "@import", "<script");
    }

    @Test
    void saysWhatALargePageLeavesOut() throws IOException {
        Source source = Source.of("long.lpc", "x = X\n".repeat(5000));
        Element page = page(Pictures.circuit(2, 200, 20_000, 1), Provenance.of(source));
        assertThat(all(page, "*")).hasSizeLessThan(30_000);
        assertThat(String.join("\n", texts(page, "p")))
                .contains("Only the start is drawn", "first 64 of 200 qubits", "up to line 1,000");
    }

    @Test
    void showsARegisterOfNoQudits() throws IOException {
        Element page = page(Circuit.builder(Dimension.of(3), 0).build(), Provenance.UNKNOWN);
        assertThat(texts(page, "text")).containsOnly("dimension 3, no qudits");
        assertThat(all(page, "table")).isEmpty();
    }

    @Test
    void showsATableauOnlyForAClifford() throws IOException {
        Element folded = page("REPEAT 1000000001 {\nH 0\nTICK\n}\n");
        assertThat(texts(folded, "tr")).endsWith("X0 →+Z", "Z0 →+X");
        Element measured = page("QUBIT_COORDS(0, 0) 0\nREPEAT 1000000000 {\nH 0\nM 0 0\nDETECTOR rec[-1] rec[-2]\n}\n");
        assertThat(texts(measured, "h2")).containsExactly("Circuit", "Time slices");
        assertThat(texts(measured, "dd")).containsExactly("1", "1,000,000,000", "2,000,000,000", "1,000,000,000");
    }

    private static Element page(String stim) throws IOException {
        return Pictures.parse(Pictures.draw(Format.HTML, Pictures.read("a.stim", stim)));
    }

    private static Element page(Circuit circuit, Provenance provenance) throws IOException {
        StringBuilder out = new StringBuilder();
        Format.HTML.write(Content.of(circuit), new WriteOptions(80, provenance, ""), out);
        return Pictures.parse(out.toString());
    }

    private static List<String> texts(Element page, String tag) {
        return all(page, tag).stream().map(Element::getTextContent).toList();
    }
}
