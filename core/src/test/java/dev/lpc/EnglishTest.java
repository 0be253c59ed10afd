package dev.lpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishTest {
    @ParameterizedTest
    @CsvSource({"0, 0 qudits", "1, 1 qudit", "2, 2 qudits"})
    void onlyOneIsSingular(long number, String expected) {
        assertThat(English.count(number, "qudit")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1; X0
            2; X0 and X1
            6; X0, X1, X2, X3, X4 and X5
            7; X0, X1, X2, X3, X4 and 2 more
            """)
    void aLongListIsCutShort(int size, String expected) {
        assertThat(English.list(IntStream.range(0, size).boxed().toList(), i -> "X" + i))
                .isEqualTo(expected);
    }
}
