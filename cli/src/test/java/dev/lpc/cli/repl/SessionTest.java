package dev.lpc.cli.repl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.diagnostic.Source;
import dev.lpc.testing.Golden;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types the lines of a recorded session again. The prompts and what is printed must come out as recorded. */
class SessionTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Pattern BLOCK = Pattern.compile("(?<=```text\n)lpc> .*?(?=```)", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"entries", "definitions", "commands", "guards", "processes"})
    void goesAsRecorded(String name) {
        Path file = Golden.resource("sessions/" + name + ".txt");
        Golden.assertMatches(file, replay(Golden.read(file)));
    }

    @Test
    void theManualShowsRealSessions() {
        Path page = ROOT.resolve("docs/prompt.md");
        Golden.assertMatches(
                page,
                BLOCK.matcher(Golden.read(page)).replaceAll(block -> Matcher.quoteReplacement(replay(block.group()))));
    }

    @Test
    void pastedDeclarationsMayComeInAnyOrder() {
        assertThat(new Sitting(ROOT).enter("  a = b-c + 1", "", "  b-c = 2", "  b-c :: Int", "  a", "  :t a", ""))
                .isEqualTo("3\na :: Int\n");
    }

    @Test
    void definitionsThatAreEnteredTogetherMayChangeTheirTypes() {
        Sitting sitting = new Sitting(ROOT);
        sitting.enter("a = 1; b = a + 1");
        assertThat(sitting.enter("a = X", "b = qft a", "b")).isEqualTo("Replaced `a` and `b`.\n+Z\n");
    }

    @Test
    void anEntryChecksOnlyWhatItCanAffect() {
        Sitting sitting = new Sitting(ROOT);
        sitting.enter("a = 1", "b = a + c", "c = 2", "unrelated = c", "e-f :: Int", "e-f = b");
        assertThat(SessionItem.subjects(sitting.session.scope().items().around(Set.of("a"))))
                .containsExactly("a", "b", "c", "e-f");
    }

    @Test
    void aDefinitionIsCheckedWithItsUsersAlone() {
        Sitting sitting = new Sitting(ROOT);
        sitting.enter("a = 1", "b = a + c", "c = 2", "e-1 :: Int", "e-1 = b", "e-2 :: Int", "e-2 = c");
        SessionProgram scope = sitting.session.scope();
        List<SessionItem> added = SessionItem.parse(Source.of("", "a = 5"), Set.of(), error -> {});
        assertThat(SessionItem.subjects(scope.affectedBy(added).orElseThrow())).containsExactly("b", "e-1", "a");
        assertThat(sitting.enter("a = 5", "e-1")).isEqualTo("Replaced `a`, also in `b`.\n7\n");
        assertThat(sitting.session.scope()).isSameAs(scope);
    }

    /** A change of dimension reads the whole session again, so the second session never builds on an earlier check. */
    @Test
    void amendingAgreesWithReadingAfresh() {
        Random random = new Random(1);
        Sitting amended = new Sitting(ROOT);
        Sitting afresh = new Sitting(ROOT);
        List<String> forms = List.of(
                "@ = 1",
                "@ = 2",
                "@ = @ + 1",
                "@ = div 6 (@ - 1)",
                "@ = @ X",
                "@ = phase",
                "@ = @ . @",
                "@ 0 = @",
                "@ n = n",
                "data T = A | B Int",
                "@ = B @",
                "@",
                "@",
                ":t @",
                "assert @ == @",
                ":forget @");
        List<String> names = List.of("a", "b", "c", "qft", "A");
        for (int i = 0; i < 200; i++) {
            String entry = Pattern.compile("@")
                    .matcher(forms.get(random.nextInt(forms.size())))
                    .replaceAll(hole -> names.get(random.nextInt(names.size())));
            afresh.enter(":dimension 2");
            // This keeps the line numbers in step.
            amended.enter(":dimension");
            assertThat(amended.enter(entry)).as(entry).isEqualTo(afresh.enter(entry));
        }
    }

    private static String replay(String recorded) {
        Sitting sitting = new Sitting(ROOT);
        StringBuilder screen = new StringBuilder();
        List<String> entry = new ArrayList<>();
        for (String line : recorded.lines().toList()) {
            if (!line.startsWith("lpc>") && !line.startsWith("...>")) continue;
            String typed = line.substring(Math.min(line.length(), "lpc> ".length()));
            screen.append(((entry.isEmpty() ? "lpc> " : "...> ") + typed).stripTrailing())
                    .append('\n');
            entry.add(typed);
            if (sitting.session.inputLines().isFinished(String.join("\n", entry))) {
                screen.append(sitting.enter(entry.toArray(String[]::new)));
                entry.clear();
            }
        }
        return screen.toString();
    }
}
