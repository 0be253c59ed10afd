package dev.lpc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.testing.Golden;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class RendererTest {
    private static final Source PROGRAM = Source.of("main.lpc", """
            f :: Clifford Pauli
            f |^q^| = q .* q
            """ + "\n".repeat(7) + """
            main = f
              . g
              . h
            """);

    private static final Diagnostic TWICE = error(PROGRAM.span(35, 36))
            .labelled("used again here")
            .withRelated(PROGRAM.span(30, 31), "first used here")
            .withNote("A note may have\n  several lines.")
            .withHint("Keep `q` on one side only.");

    @Test
    void showsLabelsNotesAndHint() {
        assertRenders("labels", TWICE);
    }

    @Test
    void showsDistantLinesAndOtherFiles() {
        Source library = Source.of("library.lpc", "g = qft\n");
        assertRenders(
                "related",
                Diagnostic.warning(Kind.NOT_SYMPLECTIC, find(PROGRAM, "f\n  . g\n  . h\n"), "far apart")
                        .labelled("three lines")
                        .withRelated(find(library, "qft"), "in another file")
                        .withRelated(find(PROGRAM, "Clifford Pauli"), "declared here"));
    }

    @Test
    void joinsExcerptsOfOneFile() {
        Source earlier = Source.excerpt("rows.tableau", "X0 -> X", 1);
        Source later = Source.excerpt("rows.tableau", "Z0 -> X", 2);
        assertRenders("excerpts", error(later.span(0, 2)).withRelated(earlier.span(6, 7), "earlier"));
    }

    @Test
    void windowsALongLine() {
        Source source = Source.of("wide.tableau", "X0 -> " + "I".repeat(5000) + "Q" + "I".repeat(5000) + "?");
        assertRenders(
                "long-line",
                error(find(source, "Q")).withRelated(find(source, "X0"), "row").withRelated(find(source, "?"), "end"));
    }

    @Test
    void alignsMarksUnderTabsWideLettersAndControlCharacters() {
        Source source = Source.of("odd.lpc", "\t量子 e\u0301 \033[2J\u202e here");
        assertRenders("odd-characters", error(find(source, "here")).withRelated(find(source, "量子"), "wide"));
    }

    @Test
    void marksTheEndOfAFileAfterItsLastText() {
        assertRenders("end-of-file", error(Source.of("cut.lpc", "main = (\r\n").span(10, 10)));
    }

    @Test
    void colourChangesNothingElse() {
        String coloured = Renderer.COLOURED.render(TWICE);
        assertThat(coloured).contains("\033[1;31m");
        assertThat(coloured.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(Renderer.PLAIN.render(TWICE));
    }

    @Property(tries = 500, seed = "1")
    void marksAnySpanWithPrintableText(
            @ForAll @StringLength(max = 12) @Chars({'a', ' ', '\n', '\r', '\t', '\033', '\ud835', '\udf0f'})
                    String text,
            @ForAll @IntRange(max = 13) int start,
            @ForAll @IntRange(max = 13) int length) {
        String rendered = Renderer.PLAIN.render(error(Source.of("f", text).span(start, start + length)));
        assertThat(rendered).contains("^").doesNotContain("\r", "\t", "\033");
    }

    private static Diagnostic error(Span span) {
        return Diagnostic.error(Kind.LINEARITY, span, "something is wrong");
    }

    private static Span find(Source source, String text) {
        int start = source.text().indexOf(text);
        return source.span(start, start + text.length());
    }

    private static void assertRenders(String name, Diagnostic diagnostic) {
        Golden.assertMatches(Golden.resource("diagnostic/" + name + ".txt"), Renderer.PLAIN.render(diagnostic));
    }
}
