package dev.lpc.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Provenance;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.WriteOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 17, 1 << 30})
    void showsTheCircuitsClifford(int d) throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            assertReadsBack(Pictures.circuit(d, 1 + seed, 15 * seed, seed), 30 + 7 * seed);
        }
    }

    @Test
    void showsHundredsOfWires() throws IOException {
        assertReadsBack(Pictures.circuit(3, 250, 400, 1), 200);
    }

    @Test
    void foldsAHundredThousandGates() throws IOException {
        Circuit circuit = Pictures.circuit(5, 4, 140_000, 1);
        assertThat(circuit.size()).isGreaterThan(100_000);
        assertThat(Viewer.ofText(text(circuit, 80)).toClifford()).isEqualTo(circuit.toClifford());
    }

    private static void assertReadsBack(Circuit circuit, int width) throws IOException {
        String text = text(circuit, width);
        assertThat(text.lines()).allMatch(line -> line.length() <= width && !line.endsWith(" "));
        List<Circuit> seen = List.of(
                Viewer.ofText(text),
                Viewer.ofSvg(Pictures.draw(Format.SVG, Content.of(circuit))),
                Viewer.ofQuantikz(Pictures.draw(Format.QUANTIKZ, Content.of(circuit))));
        for (Circuit shown : seen) {
            assertThat(shown.toClifford()).as(text).isEqualTo(circuit.toClifford());
            assertThat(shown.size()).isEqualTo(circuit.size());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, 0, 1, Integer.MAX_VALUE})
    void losesNoGateAtAnyWidth(int width) throws IOException {
        Circuit circuit = Pictures.circuit(7, 3, 30, 1);
        assertThat(Viewer.ofText(text(circuit, width)).toClifford()).isEqualTo(circuit.toClifford());
    }

    @ParameterizedTest
    @CsvSource({"2, S, 3, S†", "2, S, 2, Z", "2, F, 1, H", "3, F, 3, F^-1", "6, S, 11, S^-1", "6, X, 3, X^3"})
    void namesAGateInItsShortestForm(int d, Gate gate, int power, String name) throws IOException {
        Circuit circuit =
                Circuit.builder(Dimension.of(d), 1).add(gate, power, 0).build();
        assertThat(text(circuit, 80)).endsWith("q0 ──" + name + "──\n");
    }

    static List<Path> circuits() {
        return Stream.of(".circuit", ".stim")
                .flatMap(extension -> Golden.files(Golden.resource("pictures"), extension).stream())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("circuits")
    void matchesItsGoldenFile(Path file) throws IOException {
        StringBuilder out = new StringBuilder();
        for (Format format : List.of(Format.TEXT, Format.SVG, Format.SLICES, Format.QUANTIKZ)) {
            String picture = Pictures.draw(format, read(file));
            if (format == Format.SVG)
                assertThat(Pictures.all(Pictures.parse(picture), "title")).hasSize(1);
            out.append("=== " + format.id() + "\n" + picture.replaceAll("(?s)<style>.*</style>\n", ""));
        }
        Golden.assertMatches(Path.of(file + ".expected"), out.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "SVG", "SLICES", "QUANTIKZ", "HTML"})
    void isRefusedAsAnInputUnderAnyName(Format format) throws IOException {
        for (Path file : circuits()) {
            Text text = Text.of("unnamed", Pictures.draw(format, read(file)));
            assertThat(Format.detect(text)).as("%s", file).contains(format);
            assertThatThrownBy(() -> format.read(text, new ReadOptions(null, warning -> {})))
                    .isInstanceOf(DiagnosticException.class)
                    .hasMessageContaining("this is a picture");
        }
    }

    @Test
    void refusesMoreWiresThanTexHolds() {
        Circuit wide = Circuit.builder(Dimension.QUBIT, 301).build();
        assertThatThrownBy(() ->
                        Format.QUANTIKZ.requireWritable(wide, Source.of("a", "").span(0, 0)))
                .hasMessageContaining("at most 300 wires");
    }

    @Test
    void compilesWithPdflatex(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(run(folder, "kpsewhich", "quantikz.sty", "standalone.cls", "varwidth.sty")
                        .lines()
                        .count()
                == 3);
        Files.writeString(
                folder.resolve("a.tex"), Pictures.draw(Format.QUANTIKZ, read(Golden.resource("pictures/nested.stim"))));
        assertThat(run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "a.tex"))
                .contains("Output written on a.pdf (1 page");
    }

    private static String run(Path folder, String... command) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor();
            return output;
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
    }

    private static Content read(Path file) throws IOException {
        String name = file.getFileName().toString();
        return Pictures.read(name, Golden.read(file));
    }

    private static String text(Circuit circuit, int width) throws IOException {
        StringBuilder out = new StringBuilder();
        Format.TEXT.write(Content.of(circuit), new WriteOptions(width, Provenance.UNKNOWN, ""), out);
        return out.toString();
    }
}
