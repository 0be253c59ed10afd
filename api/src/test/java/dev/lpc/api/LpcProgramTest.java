package dev.lpc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LpcProgramTest {
    private static final String LOOP = "loop :: Int -> Int\nloop n = loop (n + 1)\n";

    private final Lpc lpc = Lpc.standard();

    @TempDir
    Path folder;

    private static LpcException failure(Runnable call) {
        return catchThrowableOfType(LpcException.class, call::run);
    }

    @Test
    void aFileImportsFromItsOwnFolderAndAStringFromTheChosenOne() throws IOException {
        Files.createDirectory(folder.resolve("lib"));
        Files.writeString(folder.resolve("lib/h.stim"), "H 0\n");
        Files.writeString(folder.resolve("lib/h.lpc"), "h = load \"h.stim\"\n");
        Specification found = lpc.withFolder(folder).parse("import \"lib/h.lpc\"\nmain = h");
        assertThat(found.clifford()).hasToString("X0 -> +Z\nZ0 -> +X");
        assertThat(lpc.readProgram(folder.resolve("lib/h.lpc")).evaluate("h Y")).hasToString("-Y");
    }

    @Test
    void readsAndWritesInOtherFileSystems() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
            Files.writeString(zip.getPath("a.lpc"), "import \"b.lpc\"\nmain = h\n");
            Files.writeString(zip.getPath("b.lpc"), "h = qft\n");
            lpc.write(lpc.read(zip.getPath("a.lpc")), zip.getPath("a.stim"));
            assertThat(Files.readString(zip.getPath("a.stim"))).isEqualTo("H 0\n");
        }
    }

    @Test
    void theChosenDimensionOverridesThePrograms() {
        Dimension five = Dimension.of(5);
        LpcProgram program = lpc.withDimension(five).parseProgram("dimension 3");
        assertThat(program.dimension()).isEqualTo(five);
        assertThat(Pauli.parse(five, program.evaluate("qft Z").text())).isEqualTo(Pauli.parse(five, "X^-1"));
        assertThat(lpc.parseProgram("dimension 3").dimension().value()).isEqualTo(3);
    }

    @Test
    void everyResultHasTheWarningsThatConcernIt() throws IOException {
        Files.writeString(folder.resolve("a.stim"), "H 0\nM 0\n");
        Files.writeString(folder.resolve("b.stim"), "S 0\nM 0\n");
        LpcProgram program = lpc.withFolder(folder).parseProgram("main = load \"a.stim\"");
        List<Problem> standing = program.check();
        assertThat(standing).map(warning -> warning.source().orElseThrow()).containsExactly("a.stim");
        assertThat(program.evaluate("load \"b.stim\"").warnings()).hasSize(2).containsAll(standing);
        assertThat(program.compile().warnings()).isEqualTo(standing);
        assertThat(failure(() -> program.compile("X")).problems())
                .map(Problem::isError)
                .containsExactly(false, true);
    }

    @Test
    void anErrorIsLocatedAndLeavesTheProgramUsable() {
        LpcProgram program = lpc.parseProgram("main = qft\n\nassert qft X == X\n");
        Problem problem = failure(program::check).problems().get(0);
        assertThat(problem.kind()).isEqualTo("assertion");
        assertThat(problem.source()).contains("<string>");
        assertThat(problem.toString()).startsWith("<string>:3:" + problem.column() + ": error[assertion]");
        assertThat(problem.line()).isEqualTo(3);
        assertThat(failure(() -> program.evaluate("qtf")).problems().get(0).hint())
                .hasValueSatisfying(hint -> assertThat(hint).contains("qft"));
        assertThat(program.evaluate("main X")).hasToString("+Z");
    }

    @Test
    void aMissingMainNamesTheMethodThatChoosesAnother() {
        assertThatThrownBy(() -> lpc.parse("h = qft")).hasMessageContaining("LpcProgram.compile(expression)");
    }

    @Test
    void anExpressionNeedsNoProgram() {
        assertThat(lpc.prelude().compile("qft^2").clifford()).hasToString("X0 -> +X\nZ0 -> +Z");
    }

    @Test
    void aCircuitIsNotTakenForABrokenProgram() throws IOException {
        Path circuit = Files.writeString(folder.resolve("a.stim"), "H 0\nS 0\n");
        assertThat(failure(() -> lpc.readProgram(circuit)).problems())
                .map(Problem::message)
                .containsExactly("this is not a program, but a file in the `stim` format");
    }

    @Test
    void eachLimitStopsAnEvaluation() {
        String deep = "deep :: Int -> Int\ndeep n = 1 + deep n\n";
        assertThatThrownBy(() -> lpc.withMaxSteps(999).parseProgram(LOOP).evaluate("loop 0"))
                .hasMessageContainingAll("error[limit]", "999");
        assertThatThrownBy(() -> lpc.withMaxDepth(77).parseProgram(deep).evaluate("deep 0"))
                .hasMessageContainingAll("error[limit]", "77");
        assertThatThrownBy(() -> lpc.withMaxQudits(1).parse("main = qft ** qft"))
                .hasMessageContaining("--max-qudits");
        assertThatThrownBy(() -> lpc.withMaxDepth(0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void anInterruptionEndsAnEvaluationAndIsKept() {
        LpcProgram program = lpc.withMaxSteps(Long.MAX_VALUE).parseProgram(LOOP);
        Thread.currentThread().interrupt();
        LpcException stopped = failure(() -> program.evaluate("loop 0"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped).hasMessageContaining("interrupted");
        assertThat(program.evaluate("qft X")).hasToString("+Z");
    }

    @Test
    void threadsMayShareAProgram() {
        LpcProgram program = lpc.readProgram(Path.of("../examples/ladder.lpc"));
        assertThat(IntStream.range(2, 40)
                        .parallel()
                        .mapToObj(n -> program.evaluate("ladder @" + n + " == gates @" + n)
                                .text())
                        .toList())
                .containsOnly("True");
    }

    @Test
    void anExceptionSurvivesSerialization() throws IOException, ClassNotFoundException {
        LpcException thrown = failure(() -> lpc.parse("main = qtf"));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(thrown);
        }
        LpcException copy =
                (LpcException) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.problems()).isEqualTo(thrown.problems());
        assertThat(copy.problems().get(0).column()).isEqualTo(8);
    }
}
