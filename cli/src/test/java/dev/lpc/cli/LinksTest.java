package dev.lpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows every relative link and anchor in the README and the docs. */
class LinksTest {
    private static final Pattern BLOCK = Pattern.compile("^```.*?^```$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern CODE = Pattern.compile("`[^`\n]*`");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);

    static Stream<Path> pages() {
        return Stream.concat(DocsTest.pages(), Stream.of(Path.of("..", "bench", "README.md")));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) {
        assertThat(deadLinks(page)).as("dead links in %s", page).isEmpty();
    }

    @Test
    void findsMissingFilesAndHeadings(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("a.md"), """
                # Variables and `@`
                ## Twice
                ## Twice
                [a](a.md) [b](#variables-and-) [c](a.md#twice-1) [d](https://example.org) `[e](code)`
                [f](b.md) [g](#twice-2) ![h](a.svg) [i](a.md#comment)
                ```
                # comment
                [j](block)
                ```
                """);
        assertThat(deadLinks(page)).containsExactly("b.md", "#twice-2", "a.svg", "a.md#comment");
    }

    private static List<String> deadLinks(Path page) {
        return RELATIVE_LINK
                .matcher(CODE.matcher(prose(page)).replaceAll(""))
                .results()
                .map(link -> link.group(1))
                .filter(link -> !resolves(page, link))
                .toList();
    }

    private static boolean resolves(Path page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target) && (parts.length == 1 || anchors(target).contains(parts[1]));
    }

    /** The anchors that GitHub gives the headings. */
    private static Set<String> anchors(Path page) {
        Set<String> anchors = new HashSet<>();
        HEADING.matcher(prose(page)).results().forEach(heading -> {
            String plain = heading.group(1)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = plain;
            for (int repeat = 1; !anchors.add(anchor); repeat++) anchor = plain + "-" + repeat;
        });
        return anchors;
    }

    private static String prose(Path page) {
        return BLOCK.matcher(Golden.read(page)).replaceAll("");
    }
}
