package dev.lpc.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage-guided fuzzing of the OpenQASM reader. */
class QasmFuzzTest {
    static Stream<byte[]> seeds() {
        String cases = Golden.read(Path.of("../formats/src/test/resources/read/qasm.cases"));
        return Stream.of(cases.split("(?m)^=== .*\n", -1)).map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "45s")
    void anyBytesGiveACircuitOrAnError(byte[] bytes) throws IOException {
        try {
            Text text = Text.open("fuzz.qasm", new ByteArrayInputStream(bytes));
            Format.QASM3.read(text, new ReadOptions(null, warning -> ProgramChecks.render(List.of(warning))));
        } catch (DiagnosticException refused) {
            ProgramChecks.render(List.of(refused.diagnostic()));
        }
    }
}
