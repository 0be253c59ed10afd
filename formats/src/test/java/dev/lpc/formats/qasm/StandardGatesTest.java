package dev.lpc.formats.qasm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.formats.numeric.Complex;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.text.Text;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Checks the library against matrices built from the gates' published formulas, global phases included. */
class StandardGatesTest {
    private static final double T = 0.7;
    private static final double F = -1.3;
    private static final double L = 2.1;
    private static final Matrix I = pauli("I");
    private static final Matrix X = pauli("X");
    private static final Matrix Y = pauli("Y");
    private static final Matrix Z = pauli("Z");

    private static Matrix pauli(String letters) {
        Matrix product = Matrix.identity(1);
        for (char letter : letters.toCharArray()) {
            product = product.tensor(
                    switch (letter) {
                        case 'X' -> Matrix.ofRows(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);
                        case 'Y' -> Matrix.ofRows(Complex.ZERO, Complex.I.times(-1), Complex.I, Complex.ZERO);
                        case 'Z' -> phases(0, Math.PI);
                        default -> Matrix.identity(2);
                    });
        }
        return product;
    }

    private static Matrix phases(double... angles) {
        return Matrix.diagonal(Arrays.stream(angles).mapToObj(Complex::phase).toArray(Complex[]::new));
    }

    private static Matrix mix(double a, Matrix first, double b, Matrix second) {
        return first.times(new Complex(a, 0)).plus(second.times(new Complex(b, 0)));
    }

    /** exp(-i angle axis / 2). */
    private static Matrix turn(Matrix axis, double angle) {
        return mix(Math.cos(angle / 2), Matrix.identity(axis.size()), -Math.sin(angle / 2), axis.times(Complex.I));
    }

    private static Matrix equator(double angle) {
        return mix(Math.cos(angle), X, Math.sin(angle), Y);
    }

    private static Matrix control(Matrix gate) {
        return gate.controlled(2, state -> state == 1);
    }

    private static Map<String, Matrix> formulas() {
        double half = Math.sqrt(0.5);
        double pi = Math.PI;
        Matrix h = mix(half, X, half, Z);
        Matrix sx = turn(X, pi / 2).times(Complex.phase(pi / 4));
        Matrix euler = turn(Z, L).then(turn(Y, T)).then(turn(Z, F));
        Matrix u = euler.times(Complex.phase((F + L) / 2));
        Matrix swap = mix(0.5, pauli("II").plus(pauli("XX")), 0.5, pauli("YY").plus(pauli("ZZ")));
        Matrix rxx = turn(pauli("XX"), T);
        Map<String, Matrix> all = new TreeMap<>();
        all.put("id i u0(T)", I);
        all.put("x", X);
        all.put("y", Y);
        all.put("z", Z);
        all.put("h", h);
        all.put("s", phases(0, pi / 2));
        all.put("sdg si", phases(0, -pi / 2));
        all.put("t", phases(0, pi / 4));
        all.put("tdg ti", phases(0, -pi / 4));
        all.put("sx v", sx);
        all.put("sxdg vi vdg", sx.adjoint());
        all.put("p(T) u1(T) phase(T) phaseshift(T)", phases(0, T));
        all.put("gphase(T)", phases(T));
        all.put("rx(T)", turn(X, T));
        all.put("ry(T)", turn(Y, T));
        all.put("rz(T)", turn(Z, T));
        all.put("U(T,F,L) u(T,F,L)", u);
        all.put("u3(T,F,L)", euler);
        all.put("u2(F,L)", turn(Z, L).then(turn(Y, pi / 2)).then(turn(Z, F)));
        all.put("r(T,F) prx(T,F) u1q(T,F)", turn(equator(F), T));
        all.put("gpi(F)", equator(F));
        all.put("gpi2(F)", turn(equator(F), pi / 2));
        all.put("cx cnot", control(X));
        all.put("cy", control(Y));
        all.put("cz", control(Z));
        all.put("ch", control(h));
        all.put("cs", phases(0, 0, 0, pi / 2));
        all.put("csdg", phases(0, 0, 0, -pi / 2));
        all.put("csx cv", control(sx));
        all.put("cp(T) cu1(T) cphase(T) cphaseshift(T)", phases(0, 0, 0, T));
        all.put("cphaseshift00(T)", phases(T, 0, 0, 0));
        all.put("cphaseshift01(T)", phases(0, T, 0, 0));
        all.put("cphaseshift10(T)", phases(0, 0, T, 0));
        all.put("crx(T)", control(turn(X, T)));
        all.put("cry(T)", control(turn(Y, T)));
        all.put("crz(T)", control(turn(Z, T)));
        all.put("cu3(T,F,L)", control(u));
        all.put("cu(T,F,L,T)", control(u.times(Complex.phase(T))));
        all.put("rxx(T) xx(T)", rxx);
        all.put("ryy(T) yy(T)", turn(pauli("YY"), T));
        all.put("rzz(T) zz(T)", turn(pauli("ZZ"), T));
        all.put("rzx(T)", turn(pauli("ZX"), T));
        all.put("zz zzmax", turn(pauli("ZZ"), pi / 2));
        all.put("rxxyyzz(T,F,L)", rxx.then(turn(pauli("YY"), F)).then(turn(pauli("ZZ"), L)));
        all.put("xy(T)", turn(pauli("XX"), -T / 2).then(turn(pauli("YY"), -T / 2)));
        all.put("xx_plus_yy(T,F)", inPlane(1, 2, -F));
        all.put("xx_minus_yy(T,F)", inPlane(0, 3, F));
        all.put("ms(F,L,T)", turn(equator(F).tensor(equator(L)), T));
        all.put("ms(F,L)", turn(equator(F).tensor(equator(L)), pi / 2));
        all.put("swap", swap);
        all.put("iswap iswapmax", swap.then(phases(0, pi / 2, pi / 2, 0)));
        all.put("pswap(T)", swap.then(phases(0, T, T, 0)));
        all.put("dcx", control(X).then(control(X), 2, 1, 0));
        all.put("ecr", mix(half, pauli("XI"), -half, pauli("YX")));
        all.put("bridge", control(pauli("IX")));
        all.put("ccx ccnot", control(control(X)));
        all.put("ccz", control(control(Z)));
        all.put("cswap", control(swap));
        all.put("rccx", control(Z.controlled(2, state -> state == 0).then(control(Y))));
        all.put(
                "rc3x",
                control(control(
                        Z.controlled(2, state -> state == 0).then(control(Y)).times(Complex.I))));
        all.put("c3x", control(control(control(X))));
        all.put("c3sqrtx", control(control(control(sx))));
        all.put("c4x", control(control(control(control(X)))));
        return all;
    }

    /** A turn by T between two basis states of two qubits, about an axis on their equator. */
    private static Matrix inPlane(int first, int second, double axis) {
        Matrix small = turn(equator(axis), T);
        return Matrix.of(
                4,
                (row, column) -> (row == first || row == second) && (column == first || column == second)
                        ? small.at(row == first ? 0 : 1, column == first ? 0 : 1)
                        : Matrix.identity(4).at(row, column));
    }

    @Test
    void everyGateHasItsMatrix() {
        Set<String> checked = new HashSet<>();
        formulas().forEach((calls, expected) -> {
            for (String call : calls.split(" ", -1)) {
                checked.add(call.replaceAll("\\(.*", ""));
                assertThat(matrix(call, Integer.numberOfTrailingZeros(expected.size()))
                                .distance(expected))
                        .as(call)
                        .isLessThan(1e-9);
            }
        });
        assertThat(checked).isEqualTo(new StandardGates().names());
    }

    private static Matrix matrix(String call, int qubits) {
        String names = String.join(",", List.of("a", "b", "c", "d", "e").subList(0, qubits));
        String text = "gate g(T,F,L) " + names + " { " + call + " " + names + "; }";
        QasmBudget budget = new QasmBudget();
        QasmStatement definition = new QasmParser(new QasmLexer(Text.of("-", text), comment -> {}), budget).next();
        QasmWarnings warnings = new QasmWarnings(warning -> {});
        QasmQubits device = new QasmQubits(
                Recorder.ofQubits(
                        new ReadOptions(null, warning -> {}), Text.of("-", "").start()),
                warnings,
                false);
        List<QasmGate.Subgate> steps = new QasmInterpreter(device, budget, warnings)
                .expand((QasmStatement.GateDefinition) Objects.requireNonNull(definition), List.of(T, F, L));
        return QasmGate.of(qubits, steps).matrix();
    }
}
