package dev.lpc.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Source;
import dev.lpc.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage-guided fuzzing of a program's bytes, from decoding to evaluation. */
class ProgramFuzzTest {
    static Stream<byte[]> seeds() {
        return ProgramChecks.seeds().stream().map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "45s")
    void anyBytesGiveAValueOrAnError(byte[] bytes) throws IOException {
        Source source;
        try {
            source = Text.open("fuzz.lpc", new ByteArrayInputStream(bytes)).source();
        } catch (DiagnosticException notText) {
            ProgramChecks.render(List.of(notText.diagnostic()));
            return;
        }
        ProgramChecks.exercise(source);
    }
}
