package dev.lpc.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.dist.Sandbox.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks the real archive to a path with spaces, and runs it through a chain of relative links. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class ArchiveIT {
    private static Sandbox sandbox;
    private static Path unpacked;

    @BeforeAll
    static void unpack(@TempDir Path home) throws Exception {
        sandbox = new Sandbox(home);
        unpacked = home.resolve("my tools/the compiler");
        sandbox.output("""
                mkdir -p 'my tools' 'deep/er links'
                tar -xzf "$ARCHIVE"
                mv lpc-* 'my tools/the compiler'
                ln -s '../../my tools/the compiler/bin/lpc' 'deep/er links/second'
                ln -s 'deep/er links' shortcut
                ln -s shortcut/second lpc
                """);
    }

    @Test
    void hasOneTopFolderAndOneExecutable() throws Exception {
        String top = Sandbox.ARCHIVE.getFileName().toString().replace(".tar.gz", "/");
        assertThat(sandbox.output("tar -tzf \"$ARCHIVE\"").lines())
                .allMatch(name -> name.startsWith(top))
                .contains(top + "examples/steane.lpc", top + "docs/install.md", top + "completion/_lpc");
        assertThat(sandbox.output("tar -tvzf \"$ARCHIVE\" | grep -v -e '^drwxr-xr-x' -e '^-rw-r--r--'"))
                .matches("-rwxr-xr-x .*/bin/lpc\n");
        assertThat(Files.readString(unpacked.resolve("bin/lpc.cmd")))
                .contains("\r\n")
                .doesNotContainPattern("[^\r]\n");
    }

    @Test
    void namesTheLicenceOfEveryBundledPackage() throws Exception {
        List<String> known = Pattern.compile("\\| `([\\w.]+)` \\|")
                .matcher(Files.readString(unpacked.resolve("licenses/README.md")))
                .results()
                .map(row -> row.group(1).replace('.', '/') + "/")
                .toList();
        try (ZipFile jar = new ZipFile(unpacked.resolve("lib/lpc.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("META-INF/.*\\.(SF|RSA|DSA|EC)"))
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("dev/lpc/"))
                    .isNotEmpty()
                    .allMatch(name -> known.stream().anyMatch(name::startsWith));
        }
    }

    @Test
    void passesOnArgumentsAndStatusInAnyLocale() throws Exception {
        Outcome outcome = sandbox.run("""
                echo 'p = X' >'ζ 1.lpc'
                LC_ALL=C ./lpc eval 'ζ 1.lpc' -e 'cnot (p ** Z)' -e ζ
                """);
        assertThat(outcome.out()).isEqualTo("-YY\n");
        assertThat(outcome.err()).contains("ζ");
        assertThat(outcome.status()).isEqualTo(1);
    }

    @Test
    void stopsQuietlyWhenThePipeCloses() throws Exception {
        assertThat(sandbox.output("""
                { ./lpc eval -e 'id :: |^ Pauli^600 -o Pauli^600 ^|' -e unreached && echo fine >status; } | head -c 5
                cat status
                """)).isEqualTo("X0 ->fine\n");
    }

    @Test
    void makesAClassArchiveThatLaterRunsUse() throws Exception {
        // At the lowest priority, the job could take minutes on a busy machine.
        sandbox.program("eager/nice", "shift 2; exec \"$@\"");
        assertThat(sandbox.output("""
                export XDG_CACHE_HOME="$HOME/cache" PATH="$HOME/eager:$PATH"
                ./lpc eval -e X
                tries=0
                until [ -f cache/lpc/*/lpc.jsa ]; do
                    [ $((tries += 1)) -lt 300 ]
                    sleep 1
                done
                LPC_JAVA_OPTS='-Xshare:on -Xlog:class+load' ./lpc --version | grep 'cli.Main '
                """)).startsWith("+X\n").contains("source: shared objects file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "9-ea+1", "16.0.2+7"})
    void refusesAnOldJava(String version) throws Exception {
        sandbox.program("old/bin/java", "echo 'openjdk full version \"" + version + "\"' >&2");
        Outcome outcome = sandbox.run("JAVA_HOME=old ./lpc --version");
        assertThat(outcome.err())
                .startsWith("lpc: error: lpc needs Java 17 or later")
                .contains(version);
        assertThat(outcome.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"JAVA_HOME=/nowhere, which has no bin/java", "JAVA_HOME= PATH=/nowhere, found no java"})
    void saysThatJavaIsMissing(String variables, String message) throws Exception {
        Outcome outcome = sandbox.run(variables + " 'my tools/the compiler/bin/lpc' --version");
        assertThat(outcome.err()).contains(message).hasLineCount(1);
        assertThat(outcome.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lpc co                      | compile code
            lpc code e                  | encode
            lpc code encode --st        | --state --stats
            lpc code encode --state _   | zero plus
            lpc compile code --to qa    | qasm2 qasm3
            lpc compile --effort = f    | fast
            lpc compile --entangler _   | sum cz
            lpc equiv a b --up-to pe    | permutation
            lpc check --to st           | ''
            """)
    void bashCompletes(String line, String offers) throws Exception {
        sandbox.program("complete", """
                . 'my tools/the compiler/completion/lpc.bash'
                COMP_WORDS=("${@/#_/}") COMP_CWORD=$(($# - 1))
                _lpc lpc "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD - 1]}"
                echo "${COMPREPLY[*]}"
                """);
        assertThat(sandbox.output("bash complete " + line)).isEqualTo(offers + "\n");
    }
}
