package dev.lpc.formats;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file in {@code steps/FORMAT.cases} is read as a process, and written as {@code circuit} and as Stim. */
class StepGoldenTest {
    @ParameterizedTest
    @ValueSource(strings = {"circuit", "stim"})
    void convertsOrRefuses(String id) throws IOException {
        Path cases = Golden.resource("steps/" + id + ".cases");
        StringBuilder out = new StringBuilder();
        Consumer<Diagnostic> report = diagnostic -> out.append(Renderer.PLAIN.render(diagnostic));
        for (String section : Golden.read(cases).substring("=== ".length()).split("(?m)^=== ")) {
            String[] nameAndText = section.split("\n", 2);
            Text text = Text.of(nameAndText[0], nameAndText[1]);
            out.append("=== ").append(text.name()).append('\n');
            try {
                Content content =
                        Format.named(id).orElseThrow().read(text, new ReadOptions(null, report).keepingSteps());
                Format.CIRCUIT.write(content, out);
                if (!Format.STIM.canWrite(content.dimension())) continue;
                out.append("--- stim\n");
                Format.STIM.requireWritable(content.asProcess(), text.start(), report);
                Format.STIM.write(content, out);
            } catch (DiagnosticException e) {
                // Which other formats can hold a step is their tests' concern.
                boolean isObstacle = e.diagnostic().message().startsWith("cannot write");
                report.accept(isObstacle ? e.diagnostic().withHint(null) : e.diagnostic());
            }
        }
        Golden.assertMatches(Path.of(cases + ".expected"), out.toString());
    }
}
