package dev.lpc.formats.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.formats.Format;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.text.Text;
import dev.lpc.testing.Circuits;
import dev.lpc.testing.Dense;
import dev.lpc.testing.Golden;
import dev.lpc.testing.Matrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class QasmReaderTest {
    @Property(seed = "1", tries = 200)
    void bothWritersComeBack(@ForAll long seed, @ForAll boolean versionTwo) throws IOException {
        Random random = new Random(seed);
        Circuit circuit = Circuits.random(Dimension.QUBIT, 2 + random.nextInt(8), 40, random);
        StringBuilder text = new StringBuilder();
        (versionTwo ? Format.QASM2 : Format.QASM3).write(Content.of(circuit), text);

        assertThat(Format.detect(Text.of("-", text.toString()))).contains(Format.QASM2);
        assertThat(QasmSources.read(text.toString()).clifford()).isEqualTo(circuit.toClifford());
        assertThat(QasmSources.read(text.toString().toUpperCase(Locale.ROOT)).clifford())
                .isEqualTo(circuit.toClifford());
    }

    /** The oracle multiplies exp(-iθP/2) for quarter turns as dense matrices. */
    @Property(seed = "2", tries = 60)
    void rotationsAgreeWithDenseMatrices(@ForAll long seed) {
        Random random = new Random(seed);
        Dense dense = new Dense(Dimension.QUBIT, 3);
        Matrix product = dense.identity();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 8; i++) {
            int a = random.nextInt(3);
            int b = (a + 1 + random.nextInt(2)) % 3;
            int k = random.nextInt(9) - 4;
            Matrix turn = dense.gate("S", Math.floorMod(k, 4), b);
            Matrix h = dense.gate("F", 1, b);
            Matrix sum = dense.gate("SUM", 1, a, b);
            int kind = random.nextInt(4);
            String gate = List.of("rz", "rx", "rzz", "rzx").get(kind);
            text.append(gate + "(" + k + "*pi/2) " + (kind < 2 ? "" : "q[" + a + "], ") + "q[" + b + "];");
            Matrix aboutZ = kind < 2 ? turn : sum.conjugate(turn);
            product = (kind % 2 == 0 ? aboutZ : h.conjugate(aboutZ)).times(product);
        }
        assertThat(QasmSources.clifford(3, text.toString())).isEqualTo(dense.clifford(product));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t q[0]; t q[0]; => s q[0];
            t q[0]; cz q[0], q[1]; t q[0]; => cz q[0], q[1]; s q[0];
            t q[1]; rzz(pi/2) q[0], q[1]; tdg q[1]; => cx q[0], q[1]; s q[1]; cx q[0], q[1];
            rx(0.3) q[1]; cx q[0], q[1]; rx(-0.3) q[1]; => cx q[0], q[1];
            t q[0]; swap q[0], q[1]; t q[1]; => s q[0]; swap q[0], q[1];
            rz(1.5708) q[0]; => s q[0];
            for int i in [1:50000] rz(pi/100000) q[0]; => s q[0];
            gate g a, b { rzx(pi/4) a, b; x a; rzx(-pi/4) a, b; } g q[0], q[1]; => ecr q[0], q[1];
            gate g a, b, c { ccx a, b, c; x a; ccx a, b, c; } g q[0], q[1], q[2]; => x q[0]; cx q[1], q[2];
            gate g a, b { cx a, b; t b; } g q[0], q[1]; t q[1]; => cx q[0], q[1]; s q[1];
            gate g a { x a; } gate f a { g a; } gate g a { z a; } f q[0]; g q[1]; => x q[0]; z q[1];
            gate h a { s a; h a; } h q[0]; cy q[0], q[1]; => s q[0]; U(pi/2, 0, pi) q[0]; cy q[0], q[1];
            gate Reset(angle) a { rz(angle) a; } Reset(pi) q[0]; => z q[0];
            ctrl @ U(pi, 0, pi) q[0], q[1]; => cx q[0], q[1];
            ctrl @ rz(pi) q[0], q[1]; => cz q[0], q[1]; sdg q[0];
            ctrl @ gphase(pi/2) q[2]; gphase(0.3); => s q[2];
            ctrl(2) @ gphase(pi) q[0], q[2]; => cz q[0], q[2];
            negctrl @ y q[0], q[1]; => x q[0]; cy q[0], q[1]; x q[0];
            gate g a { x a; z a; x a; z a; } ctrl @ g q[0], q[1]; => z q[0];
            pow(1/2) @ x q[0]; pow(-0.5) @ z q[1]; => sx q[0]; sdg q[1];
            pow(1000000002) @ t q[0]; pow(0) @ h q[1]; => s q[0];
            pow(2) @ ctrl @ sx q[0], q[1]; => cx q[0], q[1];
            inv @ dcx q[0], q[1]; pow(-3) @ s q[2]; => dcx q[1], q[0]; s q[2];
            h q[0:1]; cx q[-1], q[{0, 1}]; => h q[0]; h q[1]; cx q[2], q[0]; cx q[2], q[1];
            let r = q[2] ++ q[1:-1:0]; s r[0]; x r[2:]; => s q[2]; x q[0];
            bit[3] b = "110"; for uint i in [0:2] { if (b[i]) x q[i]; else h q[i]; } => h q[0]; x q[1]; x q[2];
            const int n = 7 / 2; int i = 0; while (true) { i += 1; if (i == n) break; h q[i]; } => h q[1:2];
            array[int[8], 2] a = {2, 0}; a[1] = 1; for int i in a { x q[i]; } => x q[1:2];
            uint[2] i = 3; i += 2; angle[2] a = 1.5; rz(a) q[i]; => s q[1];
            def f(int n) -> int { if (n < 2) return 1; return n * f(n - 1); } x q[f(3) % 4]; => x q[2];
            def f(qubit[2] r, float t) { rx(t) r; } f(q[1:2], -2 ** 2 * pi / 8); => sxdg q[1:2];
            delay[100 ns] q; duration d = durationof({ x q[1]; }) + 2.5 us; delay[d] q; h q[0]; => h q[0];
            def Delay(qubit a) { x a; } Delay(q[0]); DELAY[2ns] q; => x q[0];
            bit[2] Output; Output[1] = 1; OUTPUT bit b; x q[int(Output)]; => x q[2];
            bit[3] Measure; int Float = 2; int[Float] Int; Int = 1; x q[Int]; Measure q -> Measure; => x q[1];
            gate Else a { z a; } if (true) x q[0]; Else q[1]; IF (false) h q; ELSE s q[2]; => x q[0]; z q[1]; s q[2];
            for Bit in [0:1] x q[Bit]; int MEASURE = 2; z q[MEASURE]; => x q[0:1]; z q[2];
            int n = 3; pow(n / 2) @ x q[0]; rz(pi * (n / 2)) q[1]; rz(3 / 2 * pi) q[2]; => x q[0]; z q[1]; sdg q[2];
            angle[4] a = 3 * pi / 2; uint[4] two = 2; rz((a + a) / two) q[0]; => s q[0];
            def f(qubit a) -> int { x a; return 0; } bit[2] b; b[f(q[0])] ^= 1; => x q[0];
            box { delay[20ns] q; h q[0]; /* x q; */ barrier; } end; x q; => h q[0];
            """)
    void meansTheSame(String written, String plain) {
        assertThat(QasmSources.clifford(3, written)).isEqualTo(QasmSources.clifford(3, plain));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            a[0] = a[0] ^ a[1]; if (a[0] == 1) x q[0]; => id q[0];
            a = 3; b = (a ^ 1) + 2 ** 2; if (b == 6) x q[0]; => x q[0];
            a = 3; b = a << 1; a = a << 1; if (b == 6) x q[0]; if (a == 2) x q[1]; => x q;
            a = 1; a = ~a; b = 7 / a - 4; if (b >= 15) x q[0]; => x q[0];
            creg output[1]; output[0] = 1; if (output == 1) rz(2^-1 * pi + 1/2 * pi) q[0]; => z q[0];
            sleep(1.5) q[0]; order2 q[0], q[1]; group2() q[0], q[1]; barrier q[0], a[0]; x q[0]; => x q[0];
            RNGseed(a); b = RNGnum(); a = JOB_shotnum; x q[1]; => x q[1];
            gate sleep(t) r { rz(t) r; } sleep(pi) q[0]; => z q[0];
            U1q(0.5*pi, -0.5*pi) q[0]; Rz(pi) q[0]; ZZ q[0], q[1]; RZZ(-0.5*pi) q[0], q[1]; => h q[0];
            """)
    void readsPytketsDialect(String written, String plain) {
        String start = "OPENQASM 2.0; include \"hqslib1_dev.inc\"; qreg q[2]; creg a[2]; creg b[4];";
        assertThat(QasmSources.read(start + written).clifford()).isEqualTo(QasmSources.clifford(2, plain));
    }

    @Test
    void aCommentEndsOnlyWithItsLine() {
        for (char inside : new char[] {0x2028, 0x2029, 0x85, '\f'}) {
            assertThat(QasmSources.clifford(1, "// a" + inside + "x q;\n# b" + inside + "z q;\nh q;"))
                    .isEqualTo(QasmSources.clifford(1, "h q;"));
        }
        assertThat(QasmSources.clifford(1, "// a\rx q; // b\r\nz q;")).isEqualTo(QasmSources.clifford(1, "y q;"));
    }

    @Test
    void onlyCommentsWithALineToThemselvesAreHandedOver() {
        List<String> comments = new ArrayList<>();
        String text = "  // one\n; // two\n/*\n// three\n*/ // four\n/* five */\n# six\n";
        QasmLexer lexer = new QasmLexer(Text.of("-", text), comment -> comments.add(comment.text()));
        assertThat(lexer.next().text() + lexer.next().text()).isEqualTo(";");
        assertThat(comments).containsExactly(" one");
    }

    @Test
    void definitionsNestAsDeeplyAsTheManualSays() {
        String nested = IntStream.range(1, 240)
                .mapToObj(i -> "gate g" + (i + 1) + "(t) a, b { g" + i + "(t) a, b; }")
                .collect(Collectors.joining());
        assertThat(QasmSources.clifford(2, "gate g1(t) a, b { ms(0, 0, t) a, b; }" + nested + "g240(pi/2) q[0], q[1];"))
                .isEqualTo(QasmSources.clifford(2, "rxx(pi/2) q[0], q[1];"));
    }

    @Test
    void wideGatesAreModifiedStepByStep() {
        String gate = "gate g a, b, c, d, e, f { h a; cx a, f; t f; t f; cy f, c; }";
        String qubits = " g q[0], q[1], q[2], q[3], q[4], q[5];";
        Clifford once = QasmSources.clifford(6, gate + qubits);
        assertThat(QasmSources.clifford(6, gate + "pow(-11) @" + qubits)).isEqualTo(once.pow(-11));
        assertThat(QasmSources.clifford(
                        7, "gate g a, b, c, d, e, f { x a; y f; } ctrl @ g q[6], q[0], q[1], q[2], q[3], q[4], q[5];"))
                .isEqualTo(QasmSources.clifford(7, "cx q[6], q[0]; cy q[6], q[5];"));
    }

    static Stream<String> excessive() {
        String doubling = IntStream.range(0, 30)
                .mapToObj(i -> "gate g" + (i + 1) + " a { g" + i + " a; g" + i + " a; }")
                .collect(Collectors.joining());
        return Stream.of(
                "gate g0 a { h a; }" + doubling + "g30 q;",
                "rz(" + "(".repeat(50_000),
                "rz(" + "1+".repeat(50_000) + "1) q;",
                "{".repeat(50_000),
                "int[".repeat(50_000),
                "h q" + "[0]".repeat(50_000) + ";",
                "pow(1) @ ".repeat(50_000) + "h q;",
                "pow(1e9) @ pow(1e9) @ h q;",
                "def f() { f(); } f();",
                "int i = 9 ** 9 ** 9;",
                "array[int, 100000, 100000] a; a[0:1] = a[2:3]; a = a;",
                "array[int, 2000000000, 0] a; a = a;",
                "array[int, 9000000, 2] a; for int i in a { }",
                "while (true) { }");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("excessive")
    void refusesWhatGoesOverALimit(String statements) {
        assertThatThrownBy(() -> QasmSources.clifford(1, statements))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        e -> assertThat(e.diagnostic().kind()).isEqualTo(Kind.LIMIT));
    }

    @Test
    void aFileCutInsideAStatementIsAnError() {
        List<String> statements =
                List.of("OPENQASM 2.0;", "qreg q[2];", "gate g(t) a { rz(t) a; h a; }", "/* c */", "g(pi) q[1];");
        String before = "";
        for (String statement : statements) {
            for (int length = 1; length < statement.length(); length++) {
                String cut = before + statement.substring(0, length);
                assertThatThrownBy(() -> QasmSources.read(cut)).as(cut).isInstanceOf(DiagnosticException.class);
            }
            before += statement + "\n";
        }
    }

    @Test
    void aMutatedFileGivesACircuitOrALocatedError() {
        List<List<String>> files = Stream.of(Golden.read(Golden.resource("read").resolve("qasm.cases"))
                        .split("(?m)^=== .*\n", -1))
                .map(file -> List.of(file.split("\\b|(?<=\\W)", -1)))
                .toList();
        List<String> words = files.stream()
                .flatMap(List::stream)
                .filter(word -> !word.isBlank())
                .toList();
        Random random = new Random(3);
        int read = 0;
        for (int run = 0; run < 2000; run++) {
            List<String> file = new ArrayList<>(files.get(random.nextInt(random.nextBoolean() ? 4 : files.size())));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                file.set(
                        random.nextInt(file.size()),
                        random.nextInt(5) == 0 ? "" : words.get(random.nextInt(words.size())));
            }
            try {
                QasmSources.read(String.join("", file));
                read++;
            } catch (DiagnosticException e) {
                assertThat(Renderer.PLAIN.render(e.diagnostic())).startsWith("test.qasm:");
            }
        }
        assertThat(read).isPositive();
    }
}
