package dev.lpc.eval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Source;
import dev.lpc.lang.Program;
import dev.lpc.lang.Settings;
import dev.lpc.lang.Workspace;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.testing.DenseProcess;
import dev.lpc.testing.RandomProcesses;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps that programs give, against dense matrices and against the same programs written out. */
class ProcessMeaningTest {
    private static final String UNFOLDED = """
            rounds :: Int -> a -> (a -> Process t a) -> Process t a
            rounds k a f = if k == 0 then return a else do { b <- f a; rounds (k - 1) b f }
            """;

    /** Loading {@code "7"} gives the noisy process on two qudits with that seed. */
    private static final class RandomFiles implements Workspace {
        @Override
        public Source source(Source from, String path) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Clifford load(Source from, String path, Dimension dimension) {
            throw new UnsupportedOperationException();
        }

        @Override
        public QuantumProcess loadProcess(Source from, String path, Dimension dimension) {
            return RandomProcesses.noisy(dimension, 2, 4, new Random(Integer.parseInt(path)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void withinIsTheProcessBetweenADecoderAndAnEncoder(int d) {
        Program program = read("", d);
        for (int seed = 0; seed < 10; seed++) {
            String encoder = "random @3 " + seed;
            QuantumProcess embedded = compile(
                    program,
                    "within (%s . (in1 :: |^ Pauli^2 -o Pauli^2 ** Pauli ^|)) (load \"%d\")".formatted(encoder, seed));
            Clifford unitary = Objects.requireNonNull(
                    program.compile(Source.of("-e", encoder)).clifford());
            List<PlacedStep> steps = new ArrayList<>(new RandomFiles()
                    .loadProcess(Source.of("", ""), "" + seed, Dimension.of(d))
                    .steps());
            steps.add(0, new PlacedStep(new UnitaryStep.ByImages(unitary.inverse(), List.of(0, 1, 2))));
            steps.add(new PlacedStep(new UnitaryStep.ByImages(unitary, List.of(0, 1, 2))));
            assertThat(DenseProcess.same(embedded, embedded.with(steps)))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 6})
    void prepareMeasuresAndShiftsBack(int d) {
        Dimension dimension = Dimension.of(d);
        Program program = read("", d);
        for (int seed = 0; seed < 4; seed++) {
            Clifford basis = Clifford.random(dimension, 2, new Random(seed));
            Pauli x = basis.image(0);
            Pauli z = basis.image(1);
            QuantumProcess spelled = QuantumProcess.of(
                    dimension,
                    2,
                    new Step.Measure(SparsePauli.of(z)),
                    new Step.Correct(SparsePauli.of(x.pow(-1)), OutcomeSum.of(0)));
            QuantumProcess prepared = compile(program, "prepare \"%s\" \"%s\"".formatted(z, x));
            assertThat(DenseProcess.same(prepared, List.of(), spelled, List.of()))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void foldedRoundsAreTheSameInstrument(int d) {
        String text =
                "do { a <- measure X; rounds 3 a (\\b -> do { m <- measure Z; correct X (a + b); qft; return m }) }";
        QuantumProcess folded = compile(read("", d), text);
        assertThat(folded.first(Step.Repeat.class::isInstance)).isPresent();
        assertThat(DenseProcess.same(folded, compile(read(UNFOLDED, d), text))).isTrue();
    }

    @Test
    void foldedRoundsNameTheSameOutcomes() {
        Program folding = read("", 3);
        Program plain = read(UNFOLDED, 3);
        int folds = 0;
        for (int seed = 0; seed < 400; seed++) {
            String text = "do { m <- measure Z; " + block(new ArrayList<>(List.of("m")), 3, new Random(seed)) + " }";
            QuantumProcess folded = compile(folding, text);
            if (folded.first(Step.Repeat.class::isInstance).isPresent()) folds++;
            assertThat(unfolded(folded)).as(text).isEqualTo(unfolded(compile(plain, text)));
        }
        assertThat(folds).isGreaterThan(200);
    }

    /** Statements that end by giving a pair of outcomes. */
    private static String block(List<String> names, int depth, Random random) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            String name = "m" + names.size();
            if (depth > 0 && random.nextBoolean()) {
                String start = pair(names, random);
                names.addAll(List.of(name, name + "'"));
                String body = block(new ArrayList<>(names), depth - 1, random);
                text.append("(%1$s, %1$s') <- rounds %2$d %3$s (\\(%1$s, %1$s') -> do { %4$s }); "
                        .formatted(name, random.nextInt(9), start, body));
            } else {
                names.add(name);
                text.append(name).append(" <- measure Z; ");
            }
            text.append("detector (").append(sum(names, random)).append("); ");
        }
        return text + "return " + pair(names, random);
    }

    private static String pair(List<String> names, Random random) {
        return "(" + sum(names, random) + ", " + sum(names, random) + ")";
    }

    private static String sum(List<String> names, Random random) {
        return random.ints(random.nextInt(4) == 0 ? 2 : 1, 0, names.size())
                .mapToObj(names::get)
                .collect(Collectors.joining(" - "));
    }

    private static List<PlacedStep> unfolded(QuantumProcess process) {
        List<PlacedStep> steps = new ArrayList<>();
        long[] recorded = {0};
        Steps.unfold(process.steps(), Long.MAX_VALUE, "This test", placed -> {
            steps.add(StepOutcomes.changed(
                    placed, sum -> sum.absolute(recorded[0]).collected(process.dimension())));
            recorded[0] += placed.step().outcomes();
        });
        return steps;
    }

    @Test
    void aLongBlockKeepsEachStatementWithItsLine() {
        String block = IntStream.range(0, 3000)
                .mapToObj(i -> "  m%1$d <- measure (in i Z)\n  correct (in 0 X) (m0 + m%1$d)\n".formatted(i))
                .collect(Collectors.joining(
                        "", "long :: Int -> Process Pauli^1250 ()\nlong i = do\n", "  on2 i 0 sum\n"));
        List<PlacedStep> steps = compile(read(block, 2), "long 7").steps();
        assertThat(steps).hasSize(6001);
        assertThat(steps.get(5999).span().text()).isEqualTo("correct (in 0 X) (m0 + m2999)");
        assertThat(steps.get(6000).span().text()).isEqualTo("on2 i 0 sum");
        assertThat(steps.get(6000).step().qudits()).containsExactly(7, 0);
    }

    private static Program read(String text, int d) {
        return Program.read(
                Source.of("test.lpc", text), new Settings(Dimension.of(d), Limits.DEFAULT), new RandomFiles());
    }

    private static QuantumProcess compile(Program program, String expression) {
        Result result = program.compile(Source.of("-e", expression));
        assertThat(result.diagnostics()).as(expression).isEmpty();
        return Objects.requireNonNull(result.process());
    }
}
