package dev.lpc.formats.qasm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QasmWarningsTest {
    private static final String QUBITS = "qubit[2] q; qubit[1] r; qubit a;";

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            gate g b { x b; } gate g b { z b; } gate g b { } => defined twice
            def f() { } def f() { } => defined twice
            cx r, q; cx q, r; => differ in size
            let b = r[0:0]; cx q, b; => differ in size
            ctrl @ U(pi, 0, pi) a, r; => phase of `U`
            gate f b { inv @ U(pi, 0, pi) b; } gate g b { pow(3) @ f b; } negctrl @ g a, r; => phase of `U`
            pow(0.5) @ U(pi, 0, pi) a; => phase of `U`
            ctrl @ u3(pi, 0, pi) a, r; => phase of `U`
            h q; barrier q; h q; barrier q; h q; => barriers
            t a; barrier; t a; => barriers
            h a; barrier a, r; h r; => barriers
            gate g b { h b; barrier b; h b; } g a; => barriers
            pow(1/2) @ x a; rz(-1/2 * pi) a; => read as a fraction
            for int i in [0:3] rz(pi * (i / 2)) a; => remainder is dropped
            uint[2] i = 3; if (i + i == 6) x a; => outside `uint[2]`
            uint i = 0; x q[i - 1]; => outside `uint`
            uint i = 0; if (-1 < i) x a; => outside `uint`
            angle[2] t = pi; if (t < 2 * pi) x a; => rounded to an `angle[2]`
            h q[1:0]; => empty
            """)
    void saysOnceWhichReadingItTook(String statements, String message) {
        assertThat(QasmSources.warnings(QUBITS + statements))
                .singleElement()
                .asString()
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gate swap b, c { cx b, c; cx c, b; cx b, c; } swap a, r;",
                "cx a, q; cx r[0], q; cx r, a; let b = r[0]; cx b, q;",
                "U(pi, 0, pi) a; inv @ pow(2) @ U(pi/2, 0, pi) a; ctrl @ U(0, 0, pi) a, r;",
                "ctrl @ rx(pi) a, r; ctrl @ u(pi, 0, pi) a, r; cu(pi, 0, pi, 0) a, r; cu3(pi, 0, pi) a, r;",
                "gate g b { U(pi, 0, pi) b; inv @ U(pi, 0, pi) b; } ctrl @ g a, r;",
                "barrier q; h q; barrier q; barrier q; h a;",
                "rz(pi / 2) a; rz(4 / 2 * pi) a; rz(int(1 / 2)) a; x q[3 / 2];",
                "OPENQASM 2.0; rz(1/2 * pi) a;"
            })
    void isSilentWhereReadingsAgree(String statements) {
        assertThat(QasmSources.warnings(QUBITS + statements)).isEmpty();
    }
}
