package dev.lpc.formats.qasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.diagnostic.DiagnosticException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalCodeTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            int a = -7; => a / 2 == -3 && a % 2 == -1 && mod(a, 2) == -1 && a / 2.0 == -3.5
            int[4] a = 7; a += 1; => a == -8 && ~a == 7 && uint[4](a) == 8 && a >> 1 == -4
            uint[2] a = 3; uint[2] b = a + a; => b == 2 && a + 1 == 4 && -a == -3
            uint k = 3; => (-1) ** k == -1 && 1 << 70 == 2 ** 70 && 2 ** -1 == 0.5
            bit[8] a = "10001111"; => a << 1 == "00011110" && rotl(a, 2) == "00111110" && rotr(a, -2) == rotl(a, 10)
            bit[4] a = "0110"; bit[4] b = "0011"; => ~(a & b) == "1101" && (a ^ b) << 2 == "0100" && a[1] + a[2] == 2
            uint[6] b = 37; => popcount(b) == 3 && rotl(b, 3) == 44 && b << 1 == 10 && popcount(int[4](-1)) == 4
            bit[2] b = "10"; => int[2](b) == -2 && uint[2](b) == 2 && angle[2](b) == pi && bool(b) && ~true == false
            int[32] i = 15; i[4:7] = "1010"; => i == 0xAF && i[0:2:31] == 3 && i[-1] == 0
            int[4] i = 0; i[3] = 1; bit[3] b; b[{2, 0}] = "01"; => i == -8 && b == "100"
            bit[3] s = "011"; int n = 0; for bit b in s n = 2 * n + b; => n == 6
            angle[4] a = 7 * (pi / 8); angle[4] b = pi / 8; => a + b == pi && bit[4](b - a) == "1010" && bit[4](a / 2) == "0011"
            angle[4] c = 5 * (pi / 4); angle[4] b = pi / 8; => 2 * c == pi / 2 && c / b == 10 && c + c < c && bit[4](-b) == "1111"
            angle[4] a = 9 * (pi / 8); => a << 2 == pi / 2 && a >> 2 == pi / 4 && a[0] && angle[2](a) == pi
            angle[8] a = tau * (127. / 512.); angle b = -pi / 2; => bit[8](a) == "01000000" && a + b == 0 && float(b) == 1.5 * pi
            float[32] f = 16777216; float[32] g = 0.1; f += 1; => f == 16777216 && g != 0.1 && f + 1 == f && f + 1.0 != f
            float[16] f = 2049; float[32] p = pi; => f == 2048 && angle[32](p) == pi && int(-2.7) == -2
            array[int[8], 2, 2] m = {{1, 2}, {3, 4}}; int n = 0; for int i in m[0:1, 0] n += i; => n == 4 && m[1][0] == m[-1, 0]
            array[int[8], 3, 2] m; m[1:2, 0] = {5, 200}; m[1, 0][1] = 1; => m[1, 0] == 7 && m[2, 0] == -56 && sizeof(m, 1) == 2
            array[int, 3] a = {1, 2, 3}; array[int, 3] b = a; a[1:2] = a[0:1]; => a[2] == 2 && b[2] == 3
            def f(mutable array[int, #dim = 1] a) { a[1] = sizeof(a); } array[int, 5] b; f(b[1:3]); => b[2] == 3
            def f(readonly array[int, 2] a) -> int { return a[1]; } array[int, 2, 2] b = {{1, 2}, {3, 4}}; => f(b[:, 0]) == 3
            def f(int n) { n = 2; } int n = 1; f(n); { int n = 3; } => n == 1
            array[int, 2000000000, 2000000000] a; a[-1, 5] = 1; bit[2000000000] b; int[2000000000] i = -1; => a[1:, 5][-1] == 1
            complex[float[64]] c = 1.0 + 2.0 im; float r = real(c); => real(2.0) == 2
            """)
    void holdsWithoutAWarning(String statements, String condition) {
        assertHolds(statements, condition);
        assertThat(QasmSources.warnings("qubit q;" + statements + "if (" + condition + ") x q;"))
                .isEmpty();
    }

    /** Java's {@code int} wraps as C's unsigned one does, and its {@code byte} as {@code int[8]}. */
    @Test
    void widthsAgreeWithJava() {
        Random random = new Random(4);
        for (int run = 0; run < 30; run++) {
            int a = random.nextInt();
            int b = random.nextInt() | 1;
            int k = random.nextInt(32);
            String start = "uint[32] a = " + a + "; uint[32] b = " + b + "; int k = " + k + ";";
            assertHolds(start, "(a * b - a) / 3 == " + Integer.divideUnsigned(a * b - a, 3));
            assertHolds(start, "~(a << k) % b == " + Integer.toUnsignedString(Integer.remainderUnsigned(~(a << k), b)));
            assertHolds(start, "rotr(-a, k) >> 1 == " + (Integer.rotateRight(-a, k) >>> 1));
            assertHolds(start + "int[8] c = a; c *= int[8](b);", "c / 3 == " + (byte) (a * b) / 3);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            complex c = 1 + 2im; rz(pi * real(c)) q; => a complex number
            rz(pi * (4ns / 2 ns)) q; => a duration
            angle[2] a = pi; x q[int(a)]; => a cast from `angle[2]` to `int`
            bit[2] b; rz(angle[4](b)) q; => a cast from `bit[2]` to `angle[4]`
            uint n = 0; n -= 1; x q[n]; => a negative number in a `uint`
            float[8] f = 1; rz(f) q; => `float[8]`
            bit[2] b; b[0] = 2; x q[b[0]]; => other than 0 or 1
            array[int, 2] a; a[0] = 0; x q[a[1]]; => never set
            array[int, 2, 2] a = {{0, 1}, {0}}; => shape [2]
            x q[1, 0]; => 1 dimension
            x q[rotl(1, 0)]; => needs a value with a width
            x q[2 << -1]; => cannot be negative
            bit[2] a; let b = a[0:1]; => `let` only for qubits
            bit a; bit[2] b = a ++ a; => `++` only between qubits
            const bit[2] b = "01"; b[0] = 0; => cannot be assigned to
            def f(readonly array[int, 1] a) { a[0] = 1; } array[int, 1] b; f(b); => cannot be assigned to
            def f(mutable array[int, 1] a) { } def g(readonly array[int, 1] a) { f(a); } g({1}); => cannot be assigned to
            def f(mutable array[int[8], 1] a) { } array[int, 1] b; f(b); => type and shape
            opaque Reset a; Reset q; => is opaque
            """)
    void isRefusedByName(String statements, String message) {
        assertThatThrownBy(() -> QasmSources.clifford(2, statements))
                .isInstanceOfSatisfying(
                        DiagnosticException.class,
                        e -> assertThat(e.diagnostic().message()).contains(message));
    }

    private static void assertHolds(String statements, String condition) {
        assertThat(QasmSources.clifford(1, statements + "if (" + condition + ") x q;"))
                .as(statements + condition)
                .isEqualTo(QasmSources.clifford(1, "x q;"));
    }
}
