package dev.lpc.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class SpeedTest {
    @TempDir
    Path root;

    @BeforeEach
    void makeACheckout() throws IOException {
        Files.createDirectories(root.resolve("bench"));
        Files.createDirectories(root.resolve("bench"));
        Files.writeString(page(), "before\n<!-- results -->\nstale\n<!-- /results -->\nafter\n");
        Files.writeString(root.resolve("bench/speed.csv"), """
                key,value
                programs.machine,an abacus
                programs.start,0.25
                programs.bare,0.05
                programs.power,1.5
                programs.power.stim,9
                sparse.machine,a loom
                sparse.info,0.75
                qubits.machine,a slide rule
                qubits.stim,1.2.3, built with `-O3`
                qubits.sizes,1000
                qubits.xor,5e10
                qubits.compose.1000.1,0.01
                qubits.compose.1000.2,0.005
                qubits.compose.1000.stim,0.06
                """);
    }

    private Path page() {
        return root.resolve("bench/README.md");
    }

    /** The page after a run, without the padding of its tables. */
    private String pageAfter(String... options) throws IOException {
        String[] arguments =
                Stream.concat(Stream.of("--root=" + root), Stream.of(options)).toArray(String[]::new);
        CommandLine command = new CommandLine(new Speed()).setCaseInsensitiveEnumValuesAllowed(true);
        assertThat(command.execute(arguments)).isZero();
        return Files.readString(page()).replaceAll(" +", " ");
    }

    @Test
    void reportsRatiosOfTheStoredFigures() throws IOException {
        assertThat(pageAfter("--stored"))
                .startsWith("before\n")
                .endsWith("after\n")
                .contains("on a slide rule", "version 1.2.3, built with `-O3`")
                .contains("starts in 50.0 ms", "steane.lpc` | 250 ms | 5.0 |", "6.0 times as long")
                .contains("| Compose | 6.0 / 12.0 |", "| Compose | 10.0 ms / 5.0 ms |", "25.0% of the throughput")
                .contains("--only sparse", "| `Z0*Z3999` | 512 MB | 10 s | 750 ms |")
                .doesNotContain("stale", "Inverse", "Qudits");
    }

    @Test
    void withoutStimReplacesOnlyItsOwnSectionAndSaysSo() throws IOException {
        assertThat(pageAfter("--only=qubits", "--sizes=2", "--seconds=0", "--python=" + root.resolve("none")))
                .contains("could not import `stim`", "| n = 2 |", "`fast` synthesis", "on an abacus")
                .doesNotContain("1.2.3", "slide rule");
    }

    @Test
    void printingLeavesThePageAlone() throws IOException {
        assertThat(pageAfter("--stored", "--print-only")).contains("stale");
    }

    @Test
    void packsAPauliAsStimDoes() {
        assertThat(Stim.pack(Pauli.parse(Dimension.QUBIT, "-XYZIIIIIY"))).containsExactly(1, 3, 1, 6, 1);
    }
}
