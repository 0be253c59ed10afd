package dev.lpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class PlainWordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "check a.lpc",
                "check a.lpc -d 3 - b.stim",
                "eval -e X",
                "eval -d 6 a.lpc -e main",
                "compile a.lpc -e ghz --to text",
                "compile --to STIM -o - a.lpc:main -d 5",
                "compile -e cz -o compile",
                "compile - --noise uniform:0.1",
                "sample a.stim",
                "sample --detectors a.stim --shots 0 --seed 7 --to b8 -o out --noise si1000:0.001",
                "errors a.stim",
                "errors --decompose a.stim -o a.dem"
            })
    void readsWhatPicocliReads(String line) {
        String[] args = line.split(" ", -1);
        CommandLine parser = RootCommand.model().commandLine();
        Object expected = parser.parseArgs(args).subcommand().commandSpec().userObject();
        assertThat(RootCommand.plain(List.of(args)).orElseThrow())
                .usingRecursiveComparison()
                .ignoringFields("source.command")
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check -d 3",
                "check a.lpc --help",
                "check -- -d",
                "eval -e X -e Z",
                "eval -e -d 3",
                "eval -e",
                "eval a.lpc b.lpc",
                "compile",
                "compile a.lpc:main -e cz",
                "compile a.lpc --to=stim",
                "compile a.lpc --to nothing",
                "compile a.lpc -d 1",
                "compile a.lpc -d 2 -d 3",
                "sample a.stim --detectors --detectors",
                "sample a.stim --seed -1",
                "sample -o --detectors a.stim",
                "equiv a.stim b.stim"
            })
    void leavesTheRestToPicocli(String line) {
        assertThat(RootCommand.plain(List.of(line.split(" ", -1)))).isEmpty();
    }
}
