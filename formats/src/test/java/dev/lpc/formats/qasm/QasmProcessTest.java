package dev.lpc.formats.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.formats.qasm.QasmWriter.Major;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.StepObstacle;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.flow.Flows;
import dev.lpc.testing.RandomProcesses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QasmProcessTest {
    private static final String START = "qubit[2] q; qubit a; bit[2] c; bit b; ";
    private static final Dimension QUBIT = Dimension.QUBIT;

    private static QuantumProcess read(String text) {
        return QasmSources.process(text, warning -> {});
    }

    private static String write(QuantumProcess process, Major version) throws IOException {
        StringBuilder text = new StringBuilder();
        new QasmWriter(version).write(Content.of(process), text);
        return text.toString();
    }

    private static boolean same(QuantumProcess first, QuantumProcess second) {
        return Flows.of(first).difference(Flows.of(second)).isEmpty();
    }

    private static String body(QuantumProcess process, Major version) throws IOException {
        return write(process, version).lines().skip(3).map(String::strip).collect(Collectors.joining(" "));
    }

    private static String show(List<PlacedStep> steps) {
        return steps.stream().map(placed -> show(placed.step())).collect(Collectors.joining("; "));
    }

    private static String show(Step step) {
        if (step instanceof Step.Measure measure) return ("M " + measure.key()).strip();
        if (step instanceof Step.Correct correct) return correct.pauli() + " if " + correct.power();
        if (step instanceof Step.Repeat repeat) return repeat.count() + " {" + show(repeat.body()) + "}";
        if (step instanceof Step.Tick tick) return "tick " + tick.only();
        if (step instanceof UnitaryStep.Named named) return named.gate().name();
        return step instanceof UnitaryStep run ? run.gates().get(0).toString() : "R";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            if (c[1]) x a; => X2 if m1
            if (!c[0]) y a; => X 2; Z 2; Y2 if m0
            if (c[0] == true && true) z q; => Z0*Z1 if m0
            if (c[0] != c[1]) { h a; z a; h a; } => X2 if m0 + m1
            if (c[0]) { s a; } else { sdg a; } => S^3 2; Z2 if m0
            if (c[0]) { t a; t a; s a; } => Z2 if m0
            if (c == 1) z a; if (c == 2) x a; if (c == 3) y a; => X2 if m1; Z2 if m0
            if (c == 1) z a; else if (c == 2) x a; else if (c == 3) y a; => X2 if m1; Z2 if m0
            if (c[0]) { if (c[1]) x a; h a; } else { h a; if (c[1]) z a; } => F 2; Z2 if m1
            if (c >= 2) x a; if (popcount(c) % 2 == 1) z a; => X2 if m1; Z2 if m0 + m1
            if (c[0] && !c[1] || c[1] && !c[0]) x a; => X2 if m0 + m1
            if (int[2](c) < 0) x a; => X2 if m1
            b = c[0]; c[0] = measure a; b ^= c[0]; if (b) x a; => M c[0]; X2 if m0 + m2
            c[0] = 0; c[1] = 1; if (c == 2) x a; if (b) z a; => X 2
            creg d[40]; measure a -> d[2]; if (d == 4) x a; if (d == 5) z a; => M d[2]; X2 if m2
            bit[40000] d; d[39999] = measure a; if (d[39999]) x a; => M d[39999]; X2 if m2
            for bit e in c { if (e) x a; } => X2 if m0; X2 if m1
            def mx(qubit r) -> bit { bit e; h r; measure r -> e; return e; } b = mx(a); mx(a); => F 2; M b; F 2; M
            sx a; barrier a, q[0]; cy a, q[0]; barrier; reset q; => SQRT_X; tick [2, 0]; CY; tick []; R; R
            for int i in [1:10000000000] { b = measure a; if (b ^ c[0]) x a; } if (b) z a; \
            => 10000000000 {M b; X2 if m0 + m[-1]}; Z2 if m10000000001
            for int i in [1:1000000000] { if (b) x a; b = measure a; } => M b; 999999999 {X2 if m[-1]; M b}
            for int i in [1:9] for int j in [1:9] { b = measure a; if (b) x a; } => 9 {9 {M b; X2 if m[-1]}}
            for int i in [0:1] { b = measure a; for int j in [1:3] if (b) x a; } => M b; 3 {X2 if m2}; M b; 3 {X2 if m3}
            for int i in [0:1] c[i] = measure a; => M c[0]; M c[1]
            gate g r { y r; barrier r; y r; } g a; => Y; tick [2]; Y
            for int i in [0:3] t a; => S 2; S 2
            """)
    void readsSteps(String statements, String steps) {
        List<PlacedStep> all = read(START + "c = measure q; " + statements).steps();
        assertThat(show(all).replace("+X", "X").replace("+Y", "Y").replace("+Z", "Z"))
                .isEqualTo("M c[0]; M c[1]; " + steps);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            if (c[0]) h a; => not a Pauli
            if (c[0]) t a; => not a Clifford
            if (c == 3) x a; => not linear
            if (c == 1) x a; h a; if (c == 3) x a; => not linear
            while (c[0]) c[0] = measure a; => `while` depends
            if (c[0]) measure a; => a measurement depends
            if (c[0]) measure a -> b; => a measurement depends
            b = c[0] && measure a; => a measurement depends
            if (c[0]) reset a; => a reset depends
            if (c[0]) b = 1; => an assignment depends
            for int i in [0:3] { if (c[0]) break; } => `break`
            rz(pi * c[0]) a; => depends on a measurement
            x q[c[0]]; => depends on a measurement
            for int i in [1:1000000000] { c[0] = measure a; b ^= c[0]; } => more than 10000000 steps
            """)
    void refusesByName(String statements, String message) {
        assertThatThrownBy(() -> read(START + "c = measure q; " + statements))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            b = measure a ^ 1; => computed bit
            c = measure q; b = c[0]; => computed bit
            measure a -> c; => differ in number
            t a; barrier a; t a; => does not keep gates apart
            gate g r { h r; barrier r; h r; } inv @ g a; => does not keep gates apart
            """)
    void warns(String statements, String message) {
        List<String> messages = new ArrayList<>();
        QasmSources.process(START + statements, warning -> messages.add(warning.message()));
        assertThat(messages).singleElement().asString().contains(message);
    }

    @Test
    void takesALongLoopOfGatesToItsPower() {
        assertThat(QasmSources.clifford(1, "for int i in [0:1000000000] s q;"))
                .isEqualTo(QasmSources.clifford(1, "s q;"));
    }

    @Test
    void foldsLoopsToWhatTheirRoundsDo() throws IOException {
        List<String> parts = List.of(
                "h a;",
                "cx a, q[0];",
                "b = measure a;",
                "c[0] = measure q[0];",
                "c[1] = b;",
                "b = c[0];",
                "b ^= c[1];",
                "if (b) x a;",
                "if (c[0] ^ c[1]) y q[0];",
                "for int j in [0:2] if (b) x a;");
        Random random = new Random(1);
        for (int run = 0; run < 150; run++) {
            String round = random.ints(4, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining(" "));
            String file = START + "h q; b = measure q[1]; %s if (b) z q[1]; if (c[1]) x q[1];";
            QuantumProcess unfolded = read(file.formatted(round.repeat(6)));
            QuantumProcess folded = read(file.formatted("for int i in [1:6] {" + round + "}"));
            assertThat(same(folded, unfolded)).as(round).isTrue();
            assertThat(same(read(write(folded, Major.THREE)), unfolded))
                    .as(round)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Major.class)
    void readsBackWhatItWrites(Major version) throws IOException {
        Random random = new Random(2);
        int written = 0;
        for (int run = 0; run < 100; run++) {
            QuantumProcess process =
                    RandomProcesses.noiseless(QUBIT, 3, 15, random).inGates();
            if (new QasmWriter(version).obstacle(process).isPresent()) continue;
            String text = write(process, version);
            assertThat(same(read(text), process)).as(text).isTrue();
            written++;
        }
        assertThat(written).isGreaterThan(30);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            THREE => b = measure a; c[1] = measure a; if (b) x a; \
            => bit[2] c; bit b; b = measure q[2]; c[1] = measure q[2]; if (b) x q[2];
            TWO => c = measure q; if (c[1]) x a; \
            => creg c[2]; creg b[1]; measure q[0] -> c[0]; measure q[1] -> c[1]; if (c == 2) x q[2]; if (c == 3) x q[2];
            TWO => def m(qubit r) -> bit { return measure r; } if (m(a)) z a; m(a); \
            => creg c[2]; creg b[1]; creg m0[1]; creg c_[1]; \
            measure q[2] -> m0[0]; if (m0 == 1) z q[2]; measure q[2] -> c_[0];
            THREE => b = measure a; bool old = b; b = measure a; if (old) x a; \
            => bit[2] c; bit b; bit[1] m0; m0[0] = measure q[2]; b = measure q[2]; if (m0[0]) x q[2];
            THREE => for int i in [1:1000000000] { b = measure a; if (b) x a; } \
            => bit[2] c; bit b; for int _ in [0:999999999] { b = measure q[2]; if (b) x q[2]; }
            THREE => for int i in [1:2] measure a; \
            => bit[2] c; bit b; bit[2] c_; c_[0] = measure q[2]; c_[1] = measure q[2];
            THREE => sx a; y a; barrier a; => sx q[2]; y q[2]; barrier q[2];
            """)
    void keepsBits(Major version, String statements, String written) throws IOException {
        assertThat(body(read(START + statements), version)).isEqualTo(written);
    }

    @Test
    void writesOnlyKeysThatAreNames() throws IOException {
        SparsePauli z = SparsePauli.single(QUBIT, 0, 0, 1);
        Step[] steps = Stream.of("c", "c[1]", "q[0]", "h", "If", "a; x q")
                .map(key -> new Step.Measure(z, 0, false, key))
                .toArray(Step[]::new);
        QuantumProcess process = QuantumProcess.of(QUBIT, 1, steps);
        assertThat(body(process, Major.THREE)).startsWith("bit c; bit[5] c_; c = measure q[0]; c_[0] = ");
        assertThat(new QasmWriter(Major.THREE).omissions(process)).hasSize(1);
    }

    @Test
    void sharesBitsOnlyInARepeatThatIsTooLongToWriteOut() throws IOException {
        Step measure = new Step.Measure(QUBIT, 0);
        Step correct = new Step.Correct(SparsePauli.single(QUBIT, 0, 1, 0), OutcomeSum.of(-1));
        QuantumProcess process = QuantumProcess.of(QUBIT, 1, measure, Step.Repeat.of(1_000_000_000, correct, measure));
        assertThat(body(process, Major.THREE))
                .isEqualTo("bit[2] c; c[0] = measure q[0]; if (c[0]) x q[0]; c[1] = measure q[0];"
                        + " for int _ in [0:999999998] { if (c[1]) x q[0]; c[1] = measure q[0]; }");
        assertThat(new QasmWriter(Major.THREE).omissions(process)).hasSize(1);
        assertThat(new QasmWriter(Major.TWO).obstacle(process).map(StepObstacle::reason))
                .hasValueSatisfying(reason -> assertThat(reason).contains("written out"));
    }
}
