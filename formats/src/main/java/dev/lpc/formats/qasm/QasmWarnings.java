package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Says which reading was taken where a file can mean two things. The same message is given only once. */
final class QasmWarnings {
    private final Consumer<Diagnostic> sink;
    private final Set<String> given = new HashSet<>();

    QasmWarnings(Consumer<Diagnostic> sink) {
        this.sink = sink;
    }

    void definedTwice(QasmToken name, QasmToken earlier) {
        warn(
                name,
                name.quoted() + " is defined twice, and this definition holds from here on",
                "To keep the one in line " + earlier.line().number() + ", remove this one. To use both, rename one.");
    }

    void unequalRegisters(QasmToken at) {
        warn(
                at,
                "the registers in this gate differ in size, so this one is read as a single qubit that takes part in each use",
                "Index it with `[0]` to say so, or index the others too for one gate.");
    }

    void phaseOfU(QasmToken modifier) {
        warn(
                modifier,
                modifier.quoted() + " can show the phase of `U`, `u2` or `u3`: lpc takes Qiskit's for `U`, and the"
                        + " specification's for `u2` and `u3`",
                "`u(θ,φ,λ)` always has Qiskit's phase. For the specification's, put it in a `gate` with"
                        + " `gphase(θ/2)` for `U`, or with `gphase(-(φ+λ)/2)` for `u3`.");
    }

    void barrier(QasmToken at) {
        warn(
                at,
                "barriers are left out, so gates may merge or cancel across them",
                "To keep the parts apart, compile with `--keep-barriers`.");
    }

    void barrierInsideGate(QasmToken at) {
        warn(
                at,
                "a barrier here does not keep gates apart, since they are read as one",
                "Put it between whole Clifford gates, outside any modifier or measured condition, and list its qubits.");
    }

    void unequalMeasurement(QasmToken at) {
        warn(
                at,
                "the qubits and bits of this measurement differ in number, so they are paired from the first",
                "Give it one bit for each qubit.");
    }

    void computedBit(QasmToken at) {
        warn(
                at,
                "a copied or computed bit is not an outcome, so samples and written files leave it out",
                "Feedback may still use it. To invert an outcome, put `x` before and after its measurement.");
    }

    void literalFraction(QasmToken at) {
        warn(
                at,
                "this is read as a fraction, although OpenQASM 3 divides integers to an integer",
                "Write `1.0/2` for a half, or `int(1/2)` for 0.");
    }

    void integerDivision(QasmToken at) {
        warn(
                at,
                "integers divide to an integer, so the remainder is dropped here",
                "Write `n/2.0` for the fraction, or `int(n/2)` to say that you mean this.");
    }

    void overflow(QasmToken at, ValueType type) {
        warn(
                at,
                "a value here lies outside " + type.quoted() + ", and is taken as it is, without wrapping around",
                "Cast it to a type with a width to wrap it, or cast the operands to `int` to keep it.");
    }

    void roundedToAngle(QasmToken at, ValueType type) {
        warn(
                at,
                "the number here is first rounded to an " + type.quoted() + ", modulo 2π",
                "Cast the angle with `float(…)` to compute with real numbers.");
    }

    void emptySlice(QasmToken at) {
        warn(at, "this slice is read as empty", "To go backwards, give a step, as in `[3:-1:0]`.");
    }

    private void warn(QasmToken at, String message, String hint) {
        if (given.add(message)) {
            sink.accept(
                    Diagnostic.warning(Kind.INPUT, at.piece().span(), message).withHint(hint));
        }
    }
}
