package dev.lpc.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage-guided fuzzing of the readers of Cirq's JSON and of the JSON tableau. */
class JsonFuzzTest {
    private static final List<Format> FORMATS = List.of(Format.CIRQ, Format.JSON);

    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (int d : new int[] {2, 3, 9}) {
            Circuit.Builder circuit = Circuit.builder(Dimension.of(d), 3);
            circuit.add(Gate.S, 1, 0).add(Gate.SUM, 1, 0, 1).add(Gate.X, 1, 1).add(Gate.S, 1, 1);
            for (Format format : FORMATS) {
                StringBuilder text = new StringBuilder();
                format.write(Content.of(circuit.build()), text);
                seeds.add(text.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        return seeds;
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "45s")
    void anyBytesGiveACliffordOrAnError(byte[] bytes) throws IOException {
        ReadOptions options = new ReadOptions(null, warning -> ProgramChecks.render(List.of(warning)));
        for (Format format : FORMATS) {
            try {
                format.read(Text.open("fuzz.json", new ByteArrayInputStream(bytes)), options);
            } catch (DiagnosticException e) {
                ProgramChecks.render(List.of(e.diagnostic()));
            }
        }
    }
}
