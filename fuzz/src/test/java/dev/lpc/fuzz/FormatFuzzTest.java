package dev.lpc.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Coverage-guided fuzzing of the readers of lines, starting from the cases of their golden tests. */
class FormatFuzzTest {
    static Stream<byte[]> tableau() {
        return seeds(Format.TABLEAU);
    }

    static Stream<byte[]> circuit() {
        return seeds(Format.CIRCUIT);
    }

    static Stream<byte[]> chp() {
        return seeds(Format.CHP);
    }

    static Stream<byte[]> ditqasm() {
        return seeds(Format.DITQASM);
    }

    @MethodSource
    @FuzzTest(maxDuration = "20s")
    void tableau(byte[] bytes) throws IOException {
        read(Format.TABLEAU, bytes);
    }

    @MethodSource
    @FuzzTest(maxDuration = "20s")
    void circuit(byte[] bytes) throws IOException {
        read(Format.CIRCUIT, bytes);
    }

    @MethodSource
    @FuzzTest(maxDuration = "20s")
    void chp(byte[] bytes) throws IOException {
        read(Format.CHP, bytes);
    }

    @MethodSource
    @FuzzTest(maxDuration = "20s")
    void ditqasm(byte[] bytes) throws IOException {
        read(Format.DITQASM, bytes);
    }

    private static Stream<byte[]> seeds(Format format) {
        String cases = Golden.read(Path.of("../formats/src/test/resources/read", format.id() + ".cases"));
        return Stream.of(cases.split("(?m)^=== .*\n", -1)).map(text -> text.getBytes(StandardCharsets.UTF_8));
    }

    private static void read(Format format, byte[] bytes) throws IOException {
        List<Diagnostic> complaints = new ArrayList<>();
        try {
            Text text = Text.open("fuzz", new ByteArrayInputStream(bytes));
            Format.detect(text);
            format.read(text, new ReadOptions(null, complaints::add));
        } catch (DiagnosticException refusal) {
            complaints.add(refusal.diagnostic());
        }
        ProgramChecks.render(complaints);
    }
}
