package dev.lpc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lpc.cli.Shell.Outcome;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code lpc fmt} does to files. The layout itself is tested in {@code lang}. */
class FmtTest {
    private static final String UNTIDY = "main=qft.phase";
    private static final String TIDY = "main = qft . phase\n";
    private static final Outcome QUIET = new Outcome(0, "", "");

    @TempDir
    Path folder;

    @Test
    void rewritesOnlyWhatChanges() throws IOException {
        Path untidy = save("a.lpc", UNTIDY);
        Path tidy = Files.setLastModifiedTime(save("b.lpc", TIDY), FileTime.fromMillis(0));
        assertThat(run("lpc fmt a.lpc b.lpc")).isEqualTo(QUIET);
        assertThat(Files.readString(untidy)).isEqualTo(TIDY);
        assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.lpc", "b.lpc");
    }

    @Test
    void checkNamesEachFileOfAFolderOnceAndWritesNothing() throws IOException {
        for (String name : new String[] {"z.lpc", "in/deep/a.lpc", ".hidden/a.lpc", "in/notes.txt"}) save(name, UNTIDY);
        save("in/tidy.lpc", TIDY);
        assertThat(run("lpc fmt --check z.lpc in .").out().lines().map(Path::of))
                .containsExactly(Path.of("z.lpc"), Path.of("in/deep/a.lpc"));
        assertThat(run("lpc fmt --check in").status()).isEqualTo(1);
        assertThat(run("lpc fmt --check in/tidy.lpc")).isEqualTo(QUIET);
        assertThat(Files.readString(folder.resolve("z.lpc"))).isEqualTo(UNTIDY);
    }

    @Test
    void filtersStandardInput() {
        assertThat(run("echo 'main=qft.phase' | lpc fmt -")).isEqualTo(new Outcome(0, TIDY, ""));
        assertThat(run("echo 'a = 1' | lpc fmt -")).isEqualTo(new Outcome(0, "a = 1\n", ""));
        assertThat(run("echo 'a=1' | lpc fmt --check -")).isEqualTo(new Outcome(1, "<stdin>\n", ""));
        Outcome broken = run("echo 'a=(' | lpc fmt -");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).isEmpty();
    }

    @Test
    void badFilesStayAndDoNotStopTheOthers() throws IOException {
        Path broken = save("broken.lpc", "a=1\nb=(");
        Path circuit = save("bell.stim", "H  0");
        save("bell", "H 0\nCX 0 1\n");
        save("archive.lpc", "PK\3\4");
        Path illTyped = save("typed.lpc", "import  \"missing\"\nmain=X+unknown");
        Outcome outcome = run("lpc fmt broken.lpc bell.stim bell archive.lpc typed.lpc");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains(
                        "broken.lpc:2:4: error[syntax]",
                        "bell.stim:1:1: error[input]: this is a `stim` file",
                        "bell:1:1: error[input]: this is a `stim` file",
                        "archive.lpc:1:1: error[input]: this file is not plain text");
        assertThat(Files.readString(broken)).isEqualTo("a=1\nb=(");
        assertThat(Files.readString(circuit)).isEqualTo("H  0");
        assertThat(Files.readString(illTyped)).isEqualTo("import \"missing\"\nmain = X + unknown\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing.lpc", "''"})
    void aWrongNameIsAWrongCommandLine(String name) throws IOException {
        Path good = save("good.lpc", UNTIDY);
        Path other = save("other.lpc", UNTIDY);
        assertThat(run("lpc fmt " + name + " good.lpc").status()).isEqualTo(2);
        assertThat(Files.readString(good)).isEqualTo(TIDY);
        assertThat(Files.readString(other)).isEqualTo(UNTIDY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void keepsTheEncodingAndWhatCannotBeSeen(String name) throws IOException {
        Charset charset = Charset.forName(name);
        for (String mark : new String[] {"", "\ufeff"}) {
            assertRewrites(
                    (mark + "\r\n  f=λ x→x -- 😀\u00a0a\u200e \r\n\r\n\r\n  g\u00a0=1").getBytes(charset),
                    (mark + "f = λx → x  -- 😀\u00a0a\u200e\r\n\r\ng = 1\r\n").getBytes(charset));
        }
    }

    @Test
    void keepsBytesThatAreNotUtf8() throws IOException {
        assertRewrites(
                "a\u00a0=1 -- caf\u00e9 \u00ff\u00a0\nb=load \"\u00e9\" -- \u00e2\u0082".getBytes(ISO_8859_1),
                "a = 1         -- caf\u00e9 \u00ff\u00a0\nb = load \"\u00e9\"  -- \u00e2\u0082\n".getBytes(ISO_8859_1));
    }

    @Test
    void leavesAFileThatStopsInsideACharacter() throws IOException {
        byte[] whole = "\ufeffa=1 -- cut".getBytes(UTF_16LE);
        byte[] cut = Arrays.copyOf(whole, whole.length - 1);
        Path file = Files.write(folder.resolve("a.lpc"), cut);
        assertThat(run("lpc fmt a.lpc").err()).contains("not whole UTF-16LE text");
        assertThat(file).hasBinaryContent(cut);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no POSIX permissions")
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file =
                Files.setPosixFilePermissions(save("real/a.lpc", UNTIDY), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.lpc"), file);
        Files.createSymbolicLink(folder.resolve("real/loop"), folder);
        assertThat(run("lpc fmt .")).isEqualTo(QUIET);
        assertThat(link).isSymbolicLink();
        assertThat(Files.readString(file)).isEqualTo(TIDY);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void leavesAReadOnlyFile() throws IOException {
        Path file = save("a.lpc", UNTIDY);
        assumeTrue(file.toFile().setReadOnly() && !Files.isWritable(file), "root may write any file");
        Outcome outcome = run("lpc fmt a.lpc");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("cannot write a.lpc: permission denied");
        assertThat(Files.readString(file)).isEqualTo(UNTIDY);
    }

    private void assertRewrites(byte[] before, byte[] after) throws IOException {
        Path file = Files.write(folder.resolve("a.lpc"), before);
        assertThat(run("lpc fmt a.lpc")).isEqualTo(QUIET);
        assertThat(file).hasBinaryContent(after);
        assertThat(run("lpc fmt --check a.lpc")).isEqualTo(QUIET);
    }

    private Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Outcome run(String line) {
        return new Shell(folder).run(line);
    }
}
