package dev.lpc.dist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.dist.Sandbox.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./install} in an empty clone, with a Maven that hands over the archive of this build. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class InstallIT {
    private static final String INSTALL = "PATH=\"$HOME/tools:$PATH\" clone/install";

    @TempDir
    Path home;

    private Sandbox sandbox;

    @BeforeEach
    void makeClone() throws Exception {
        sandbox = new Sandbox(home);
        Path clone = Files.createDirectories(home.resolve("clone"));
        Files.copy(Path.of("../install"), clone.resolve("install"), StandardCopyOption.COPY_ATTRIBUTES);
        sandbox.program("tools/mvn", "mkdir -p dist/target/quick; cp \"$ARCHIVE\" dist/target/quick");
    }

    @Test
    void replacesAnEarlierInstallAndOutlivesTheClone() throws Exception {
        assertThat(sandbox.output(INSTALL + " 'a prefix'")).contains("a prefix/bin is not on your PATH");
        Path prefix = home.resolve("a prefix");
        Path obsolete = Files.createFile(prefix.resolve("lib/lpc/obsolete"));

        assertThat(sandbox.output("PATH=\"$(pwd)/a prefix/bin:$PATH\"; " + INSTALL + " 'a prefix/'"))
                .doesNotContain("PATH");
        assertThat(obsolete).doesNotExist();
        assertThat(prefix.resolve("lib").toFile().list()).containsExactly("lpc");
        assertThat(sandbox.output("rm -r clone; 'a prefix/bin/lpc' eval -e 'qft X'"))
                .isEqualTo("+Z\n");
        assertThat(prefix.resolve("share/bash-completion/completions/lpc")).isNotEmptyFile();
        assertThat(prefix.resolve("share/zsh/site-functions/_lpc")).isNotEmptyFile();
        assertThat(prefix.resolve("share/fish/vendor_completions.d/lpc.fish")).isNotEmptyFile();
    }

    @Test
    void aFailedBuildLeavesTheEarlierInstall() throws Exception {
        sandbox.program(".local/lib/lpc/lib/lpc.jar", "earlier");
        sandbox.program("tools/mvn", "echo no compiler; exit 1");
        Outcome outcome = sandbox.run(INSTALL);
        assertThat(outcome.err()).contains("no compiler", "the build failed");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(home.resolve(".local/lib/lpc/lib/lpc.jar")).content().contains("earlier");
        assertThat(home.resolve(".local/lib").toFile().list()).containsExactly("lpc");
    }

    @Test
    void leavesAnotherProgramOfTheSameNameAlone() throws Exception {
        sandbox.program(".local/bin/lpc", "echo printer control");
        Outcome outcome = sandbox.run(INSTALL);
        assertThat(outcome.err()).contains("bin/lpc exists");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(sandbox.output(".local/bin/lpc")).isEqualTo("printer control\n");
    }
}
