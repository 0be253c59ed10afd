package dev.lpc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Dimension;
import dev.lpc.api.FileFormat;
import dev.lpc.api.Lpc;
import dev.lpc.api.LpcException;
import dev.lpc.api.Problem;
import dev.lpc.api.Specification;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Connectivity;
import dev.lpc.synthesis.options.Effort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Java API gives the bytes that the command line prints, on both of its streams. */
class ApiAgreementTest {
    private static final Synthesizer FAST = Synthesizer.standard().withEffort(Effort.FAST);

    private record Printed(String out, String err) {
        Printed(String out, List<Problem> warnings) {
            this(out, warnings.stream().map(warning -> warning + "\n").collect(Collectors.joining("\n")));
        }
    }

    @TempDir
    Path folder;

    private Lpc lpc;

    @BeforeEach
    void writeInputs() throws IOException {
        lpc = Lpc.standard().withFolder(folder).withSynthesizer(FAST);
        TranscriptTest.copy(Path.of("..", "examples"), folder.resolve("examples"));
        Files.writeString(folder.resolve("measured.stim"), "H 0\nCX 0 1\nCX 0 1\nCZ 1 2\nM 0\n");
        Files.writeString(folder.resolve("partial.tableau"), "XXI -> ZYI\nZZI -> XXX\n");
        Files.writeString(folder.resolve("encoder.circuit"), "dimension 6\nqudits 2\ndata 1\nSUM 1 0\nF 0\n");
        Files.writeString(folder.resolve("loads.lpc"), "main = load \"measured.stim\"\n");
        Files.writeString(folder.resolve("wrong.lpc"), "a = qtf\nb = load \"measured.stim\"\nassert X == Z\nc = (\n");
        Files.writeString(folder.resolve("wrong.qasm"), "OPENQASM 2.0;\nqreg q[1];\nU(0,0,pi/4) q[0];\n");
    }

    static List<FileFormat> formats() {
        return FileFormat.all();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void compilesAlike(FileFormat format) {
        for (String file : List.of("examples/steane.lpc", "measured.stim", "encoder.circuit", "loads.lpc")) {
            assertAlike("compile --effort fast " + file + " --to " + format, () -> compile(lpc, file, format));
        }
        assertAlike(
                "compile --effort fast --free partial.tableau --to " + format,
                () -> compile(lpc.withFreeSynthesis(true), "partial.tableau", format));
        assertAlike("compile --effort fast -d 3 examples/ladder.lpc -e 'ladder @4' --to " + format, () -> {
            Specification ladder = lpc.withDimension(Dimension.of(3))
                    .readProgram(Path.of("examples/ladder.lpc"))
                    .compile("ladder @4");
            return new Printed(lpc.toText(ladder, format), ladder.warnings());
        });
    }

    @Test
    void failsAlike() {
        for (String file : List.of("wrong.lpc", "wrong.qasm", "absent.lpc", "examples")) {
            assertAlike("compile " + file, () -> compile(lpc, file, FileFormat.CIRCUIT));
        }
        Lpc small = lpc.withSynthesizer(FAST.withConnectivity(Connectivity.grid(1, 2)));
        assertAlike(
                "compile examples/steane.lpc --coupling grid:1x2",
                () -> compile(small, "examples/steane.lpc", FileFormat.CIRCUIT));
    }

    @Test
    void checksAndEvaluatesAlike() throws IOException {
        Files.writeString(folder.resolve("open.lpc"), "f :: |^ Pauli ^| -> Clifford Pauli\nf p |^ X ^| = p\n");
        for (String file : List.of("wrong.lpc", "loads.lpc", "open.lpc", "examples/tour.lpc")) {
            Path path = Path.of(file);
            assertAlike(
                    "check " + file, () -> new Printed("", lpc.readProgram(path).check()));
            assertAlike(
                    "check --strict " + file,
                    () -> new Printed("", lpc.readProgram(path).checkStrictly()));
            assertAlike("eval -e cz " + file, () -> {
                var value = lpc.readProgram(path).evaluate("cz");
                return new Printed(value.text() + "\n", value.warnings());
            });
        }
    }

    private static Printed compile(Lpc lpc, String file, FileFormat format) {
        // The command knows the format before it reads, and so warns of nothing that slices keep.
        Specification read =
                lpc.withKeptMeasurements(format.equals(FileFormat.SLICES)).read(Path.of(file));
        return new Printed(lpc.toText(read, format), read.warnings());
    }

    private void assertAlike(String arguments, Supplier<Printed> call) {
        Shell.Outcome outcome = new Shell(folder).run("lpc " + arguments);
        Printed printed;
        try {
            printed = call.get();
            assertThat(outcome.status()).as(arguments).isZero();
        } catch (LpcException e) {
            printed = new Printed("", e.getMessage() + "\n");
            assertThat(outcome.status()).as(arguments).isIn(1, 2);
        }
        assertThat(printed).as(arguments).isEqualTo(new Printed(outcome.out(), outcome.err()));
    }
}
