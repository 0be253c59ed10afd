package dev.lpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.circuit.Circuit;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.testing.Circuits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A decompiled program goes through the checker without a warning and gives the Clifford that it came from. */
class DecompileTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6, 8, 9, 1000, Dimension.MAX - 1, Dimension.MAX})
    void everySignSurvives(int d, @TempDir Path folder) throws IOException {
        Dimension dimension = Dimension.of(d);
        Random random = new Random(d);
        for (int qudits : new int[] {1, 3, 18}) {
            Circuit sparse = Circuits.random(dimension, qudits, 1 + random.nextInt(5 * qudits), random);
            for (Clifford clifford : new Clifford[] {sparse.toClifford(), Clifford.random(dimension, qudits, random)}) {
                assertComesBack(Content.of(clifford), folder);
                Clifford narrow = firstInputs(clifford, 1 + random.nextInt(qudits));
                assertComesBack(Content.of(narrow), folder);
                assertComesBack(someRows(random.nextBoolean() ? clifford : narrow, random), folder);
            }
        }
    }

    @Test
    void aWideCliffordStaysWithinTheCheckersLimits(@TempDir Path folder) throws IOException {
        assertComesBack(Content.of(Clifford.random(Dimension.of(6), 200, new Random(1))), folder);
    }

    private static Clifford firstInputs(Clifford clifford, int inputs) {
        return Clifford.of(
                clifford.dimension(),
                clifford.outputs(),
                IntStream.range(0, 2 * inputs).mapToObj(clifford::image).toList());
    }

    private static Content someRows(Clifford clifford, Random random) {
        PartialClifford.Builder rows =
                PartialClifford.builder(clifford.dimension(), clifford.inputs(), clifford.outputs());
        for (int row = 0; row < 2 * clifford.inputs(); row++) {
            if (random.nextBoolean()) rows.image(row, clifford.image(row));
        }
        PartialClifford partial = rows.build();
        return new Content.Partial(partial, partial.complete());
    }

    private static void assertComesBack(Content content, Path folder) throws IOException {
        StringBuilder program = new StringBuilder();
        Format.LPC.write(content, program);
        Files.writeString(folder.resolve("main.lpc"), program);
        Shell shell = new Shell(folder);
        assertThat(shell.run("cat main.lpc | lpc compile - --to tableau"))
                .as("%s", program)
                .isEqualTo(new Shell.Outcome(0, content.clifford() + "\n", ""));
    }
}
