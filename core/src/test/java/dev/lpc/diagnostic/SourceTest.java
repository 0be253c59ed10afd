package dev.lpc.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsEachKindOfLineBreakOnce(String lineBreak) {
        String text = String.join(lineBreak, "a", "", "bc");
        assertThat(Source.of("f", text).span(text.indexOf('c'), text.length())).hasToString("f:3:2");
    }

    @Test
    void countsColumnsInCodePoints() {
        assertThat(Source.of("f", "𝜏⊗x").column(3)).isEqualTo(3);
    }

    @Test
    void numbersAnExcerptFromItsFirstLine() {
        assertThat(Source.excerpt("f", "a\nb", 41).line(2)).isEqualTo(42);
    }
}
