package dev.lpc.formatter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Lexer;
import dev.lpc.syntax.Parser;
import dev.lpc.syntax.TokenKind;
import dev.lpc.syntax.Trees;
import dev.lpc.testing.Golden;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for every text: the repository's programs, untidy copies of them, and random ones. */
class FormatterLawsTest {
    private static final int RUNS = Integer.getInteger("lpc.formatter.runs", 800);
    private static final List<String> PROGRAMS = Stream.of("examples", "bench/data", "cli/src", "lang/src")
            .flatMap(folder -> Golden.files(Path.of("..", folder), ".lpc").stream())
            .map(Golden::read)
            .toList();

    private final LayoutScrambler scrambler = new LayoutScrambler(new Random(1));

    @Test
    void holdForTheProgramsOfTheRepository() {
        assertThat(PROGRAMS.stream().filter(FormatterLawsTest::checkLaws)).hasSizeGreaterThan(70);
    }

    @Test
    void holdWithRandomBlanksAndComments() {
        List<String> paragraphs =
                PROGRAMS.stream().flatMap(text -> Stream.of(text.split("\n\n"))).toList();
        int parsed = 0;
        for (int run = 0; run < RUNS; run++) {
            if (checkLaws(scrambler.disturb(paragraphs.get(run % paragraphs.size()), 3 + run % 17))) parsed++;
        }
        assertThat(parsed).isGreaterThan(RUNS / 4);
    }

    @Test
    void holdForRandomPrograms() {
        int parsed = 0;
        for (int run = 0; run < RUNS; run++) {
            if (checkLaws(scrambler.disturb(scrambler.program(), 2 + run % 13))) parsed++;
        }
        assertThat(parsed).isGreaterThan(RUNS / 5);
    }

    @Test
    void theAuthorsSpacingDoesNotShow() {
        for (String program : PROGRAMS) {
            assertThat(format(scrambler.widen(program)).text())
                    .isEqualTo(format(program).text());
        }
    }

    /** Returns whether the text parses. */
    private static boolean checkLaws(String text) {
        List<Diagnostic> errors = new ArrayList<>();
        List<String> trees = trees(text, errors);
        Formatted formatted = format(text);
        if (!errors.isEmpty()) {
            // Only a name that an import may declare excuses a syntax error.
            if (!text.contains("import")) assertThat(formatted.text()).as(text).isEmpty();
            return false;
        }
        assertThat(formatted.diagnostics()).as(text).isEmpty();
        String result = formatted.text().orElseThrow();
        assertThat(trees(result, errors)).as(text).isEqualTo(trees);
        assertThat(errors).as(text).isEmpty();
        assertThat(comments(result)).as(text).isEqualTo(comments(text));
        assertThat(result.replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
        assertThat(format(result).text().orElseThrow()).as(text).isEqualTo(result);
        return true;
    }

    private static Formatted format(String text) {
        return Formatter.format(Source.of("test", text));
    }

    private static List<String> trees(String text, List<Diagnostic> errors) {
        return Parser.file(Source.of("test", text), errors::add).stream()
                .map(Trees::show)
                .toList();
    }

    private static List<String> comments(String text) {
        return Lexer.tokens(Source.of("test", text)).stream()
                .filter(token -> token.kind() == TokenKind.COMMENT)
                .map(token -> token.text().stripTrailing())
                .toList();
    }
}
