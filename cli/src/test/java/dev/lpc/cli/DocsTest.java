package dev.lpc.cli;

import dev.lpc.testing.Golden;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each {@code console} block in the docs shows what its commands print today. {@code -Dlpc.update} rewrites them. */
class DocsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?<=```console\n).*?(?=```)", Pattern.DOTALL);

    static Stream<Path> pages() {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), Golden.files(ROOT.resolve("docs"), ".md").stream());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void showsRealOutput(Path page) {
        Golden.assertMatches(
                page,
                BLOCK.matcher(Golden.read(page)).replaceAll(block -> Matcher.quoteReplacement(replay(block.group()))));
    }

    private static String replay(String block) {
        return block.lines()
                .filter(line -> line.startsWith("$ "))
                .map(line -> {
                    Shell.Outcome outcome = new Shell(ROOT).run(line.substring(2));
                    return line + "\n" + outcome.out() + outcome.err();
                })
                .collect(Collectors.joining());
    }
}
