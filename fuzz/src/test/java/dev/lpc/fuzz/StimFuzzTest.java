package dev.lpc.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage-guided fuzzing of the Stim reader. */
class StimFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.of(
                        "# data 1\nQUBIT_COORDS(0, 1.5) 0\nR 0 1\nH[tag] 0\nCX 0 1\nTICK\nM(0.1) !0\nMPP X0*Z1\n",
                        "REPEAT 1000000007 {\n  ISWAP 0 1\n  REPEAT 2 {\n    SPP X0*!Y2 Z1\n  }\n  MR 3\n}\n",
                        "CX rec[-1] 0\nDEPOLARIZE1(0.1) 0\nMXX 0 1\n")
                .map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "45s")
    void anyBytesGiveACircuitOrAnError(byte[] bytes) throws IOException {
        ReadOptions options = new ReadOptions(null, warning -> ProgramChecks.render(List.of(warning)));
        try {
            Format.STIM.read(Text.open("fuzz.stim", new ByteArrayInputStream(bytes)), options);
        } catch (DiagnosticException refusal) {
            ProgramChecks.render(List.of(refusal.diagnostic()));
        }
    }
}
