package dev.lpc.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final String CLEAN = "# \u03b6 \u91cf\u5b50 \ud835\udd4f\nqudits 2\nF 0\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndLineEndGivesTheSameText(String charset) throws IOException {
        // The long text has characters and CR LF pairs that straddle the buffers.
        for (String clean : List.of("X", CLEAN, CLEAN.repeat(3500))) {
            for (String mark : List.of("", "\ufeff")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    byte[] bytes = (mark + clean.replace("\n", end)).getBytes(Charset.forName(charset));
                    assertThat(open(bytes).source().text()).isEqualTo(clean);
                }
            }
        }
    }

    @Test
    void invisibleCharactersBecomeBlanksOrNothing() throws IOException {
        assertThat(Text.of("t", "F\u00a00\u202f\u200b\n\ufeffS\u30001\f\u001a")
                        .source()
                        .text())
                .isEqualTo("F 0 \nS 1 ");
    }

    @Test
    void aLegacyCodePageSpoilsOnlyItsOwnLetters() throws IOException {
        assertThat(open("# caf\u00e9\nF\u00a00 # \u00f0\nS 1".getBytes(ISO_8859_1))
                        .source()
                        .text())
                .isEqualTo("# caf\ufffd\nF 0 # \ufffd\nS 1");
    }

    @Test
    void anErrorAtBadBytesNamesTheCause() throws IOException {
        Line line = open("F\u00e9 0".getBytes(ISO_8859_1)).lines().next();
        assertThat(line.firstWord().error(Kind.NAME, "unknown").notes())
                .singleElement()
                .asString()
                .contains("UTF-8");
    }

    @Test
    void binaryFilesAreRefusedWithTheirCause() {
        assertRefused("PK\3\4rest", "t:1:1: error[input]: this file is not plain text: it is a zip archive");
        assertRefused("\37\u008b\10\0", "t:1:1: error[input]: this file is not plain text: it is compressed with gzip");
        assertRefused("\0".repeat(64), "t:1:1: error[input]: this file is not plain text: it has a zero byte");
        assertRefused("F 0\r\n".repeat(50_000) + "\0", "t:50001:1: error[input]");
    }

    @Test
    void lookingAtTheHeadConsumesNothing() throws IOException {
        String longLine = "X".repeat(100_000);
        Text text = open(("\n # note\nfirst\n" + longLine).getBytes(UTF_8));
        assertThat(text.firstLines(1)).containsExactly(new Line("t", 3, "first"));

        Lines lines = text.lines();
        assertThat(List.of(lines.next(), lines.next(), lines.next(), lines.next()))
                .extracting(Line::text)
                .containsExactly("", " # note", "first", longLine);
        assertThat(lines.next()).isNull();
        assertThat(lines.next()).isNull();
    }

    private static void assertRefused(String bytes, String start) {
        assertThatExceptionOfType(DiagnosticException.class)
                .isThrownBy(() -> open(bytes.getBytes(ISO_8859_1)).source())
                .satisfies(e -> assertThat(e.diagnostic().toString()).startsWith(start));
    }

    private static Text open(byte[] bytes) throws IOException {
        return Text.open("t", new ByteArrayInputStream(bytes));
    }
}
