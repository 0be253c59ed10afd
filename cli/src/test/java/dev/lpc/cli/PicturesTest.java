package dev.lpc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.cli.io.Environment;
import dev.lpc.cli.io.LineWidth;
import dev.lpc.testing.Golden;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @ParameterizedTest
    @CsvSource(textBlock = """
            steane.svg,   compile examples/steane.lpc --to svg
            qutrits.svg,  code encode examples/five-qudit.lpc:stabilizer -d 3 --to svg
            slices.svg,   compile docs/images/slices.stim --to slices
            region.svg,   compile docs/images/slices.stim --to slices --region D0
            """)
    void theImagesOfTheDocsAreCurrent(String image, String command) {
        Shell.Outcome outcome = new Shell(ROOT).run("lpc " + command);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        Golden.assertMatches(ROOT.resolve("docs/images").resolve(image), outcome.out());
    }

    @ParameterizedTest
    @CsvSource({"40, 40", "300, 300", "0, 100", "-5, 100", "wide, 100", "99999999999, 100", "'', 100"})
    void textIsAsWideAsColumnsSays(String columns, int width) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = new Environment(
                ROOT, InputStream.nullInputStream(), out, out, false, false, new LineWidth(false, columns));
        String command = "compile examples/ladder.lpc --effort fast --to text -e ladder@90";
        assertThat(RootCommand.run(environment, command.split(" ", -1)))
                .as(out.toString(UTF_8))
                .isZero();
        assertThat(out.toString(UTF_8).lines().mapToInt(String::length).max().orElseThrow())
                .isBetween(width / 2, width);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.out", "a", "a.d/b", "a.1", "a.log", "a.dat", "a.tmp", "a.png --to stim"})
    void aNeutralNameOrAChosenFormatGetsNoWarning(String output, @TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("a.d"));
        assertThat(new Shell(folder).run("lpc compile -e cz -o " + output)).isEqualTo(new Shell.Outcome(0, "", ""));
    }

    @Test
    void aLongCodeFileIsReadWholeAndShownInPart(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("code.txt"), "ZZI\n" + "# a remark\n".repeat(10_000) + "IZZ\n");
        assertThat(new Shell(folder).run("lpc code syndrome code.txt --to html").out())
                .contains("on 5 qubits", "Only the start is shown");
    }
}
