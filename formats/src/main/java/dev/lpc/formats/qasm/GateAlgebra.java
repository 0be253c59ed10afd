package dev.lpc.formats.qasm;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.numeric.Complex;
import dev.lpc.formats.numeric.GateMatrices;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.formats.numeric.Recognizer;
import dev.lpc.formats.qasm.QasmGate.Subgate;
import dev.lpc.process.ShortCircuits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes operators, modifies them, and finds the Clifford gates of those that have any. */
final class GateAlgebra {
    /** Beyond this many factors, or radians, rounding alone could come near the tolerance. */
    private static final double MAX_FACTORS = 1e10;

    private static final int MAX_WRITTEN_OUT = 4;
    private static final int MAX_REMEMBERED = 1 << 16;

    private record Derivation(Object base, String how, List<Double> numbers) {}

    private final Recognizer recognizer = new Recognizer(Dimension.QUBIT);
    private final Map<Derivation, QasmGate> remembered = new HashMap<>();
    private final QasmBudget budget;

    GateAlgebra(QasmBudget budget) {
        this.budget = budget;
    }

    /** Makes an operator once for each base and list of numbers. */
    QasmGate remember(Object base, String how, List<Double> numbers, Supplier<QasmGate> make) {
        Derivation key = new Derivation(base, how, numbers);
        QasmGate operator = remembered.get(key);
        if (operator == null) {
            operator = make.get();
            if (remembered.size() == MAX_REMEMBERED) remembered.clear();
            remembered.put(key, operator);
        }
        return operator;
    }

    static QasmGate exact(Gate gate, int power) {
        Circuit circuit = ShortCircuits.of(gate, power, Dimension.QUBIT);
        return QasmGate.of(GateMatrices.of(gate, power, Dimension.QUBIT), circuit, 1);
    }

    QasmGate phase(double angle, QasmToken at) {
        return dense(Matrix.diagonal(Complex.phase(angle)), 1, at);
    }

    /** The built-in U, with the phase that makes {@code ctrl @ U(pi, 0, pi)} a CNOT. */
    QasmGate rotation(double theta, double phi, double lambda, QasmToken at) {
        double cos = StrictMath.cos(theta / 2);
        double sin = StrictMath.sin(theta / 2);
        Matrix matrix = Matrix.ofRows(
                new Complex(cos, 0),
                Complex.phase(lambda).times(-sin),
                Complex.phase(phi).times(sin),
                Complex.phase(phi + lambda).times(cos));
        return dense(matrix, 1, at);
    }

    /** Keeps the steps' own Clifford gates where they suffice, as they are often better than synthesised ones. */
    QasmGate sequence(int qubits, List<Subgate> steps, QasmToken at) {
        QasmGate operator = QasmGate.of(qubits, steps);
        budget.compute(
                qubits
                        + steps.stream()
                                .mapToLong(step -> 4L + step.qubits().length)
                                .sum(),
                at);
        QasmBudget.requireShallow(operator.depth, at);
        requirePrecise(operator.factors, at);
        if (operator.isPlain || !operator.isSmall()) return operator;
        Circuit circuit = qubits == 1 ? null : unfolded(operator, at);
        if (circuit == null) {
            budget.compute((long) steps.size() << (2 * qubits), at);
            circuit = recognize(operator.matrix(), at);
        }
        return circuit == null ? operator : operator.spelled(circuit);
    }

    QasmGate inverse(QasmGate base, QasmToken at) {
        return remember(base, "inv", List.of(), () -> {
            if (!base.hasSteps()) {
                Circuit circuit = base.circuit;
                return base.isSmall()
                        ? QasmGate.of(base.matrix().adjoint(), circuit == null ? null : circuit.inverse(), base.factors)
                        : base;
            }
            List<Subgate> steps = new ArrayList<>();
            base.steps().forEach(step -> steps.add(new Subgate(inverse(step.operator(), at), step.qubits())));
            Collections.reverse(steps);
            return sequence(base.qubits, steps, at);
        });
    }

    /** The operator with a new first qubit, which must be at the given level for it to act. */
    QasmGate controlled(QasmGate base, int level, QasmToken at) {
        return remember(base, "ctrl", List.of((double) level), () -> {
            int qubits = base.qubits + 1;
            if (base.hasSteps()) {
                return sequence(
                        qubits,
                        base.steps().stream()
                                .map(step -> controlled(step, level, at))
                                .toList(),
                        at);
            }
            if (qubits <= QasmGate.MAX_DENSE) {
                return dense(base.matrix().controlled(2, state -> state == level), base.factors, at);
            }
            boolean idle = base.isSmall()
                    && base.matrix().distance(Matrix.identity(base.matrix().size())) < Matrix.EXACT;
            return idle ? QasmGate.of(qubits, List.of()) : QasmGate.manyControls(qubits);
        });
    }

    private Subgate controlled(Subgate step, int level, QasmToken at) {
        int[] qubits = new int[step.qubits().length + 1];
        Arrays.setAll(qubits, i -> i == 0 ? 0 : step.qubits()[i - 1] + 1);
        return new Subgate(controlled(step.operator(), level, at), qubits);
    }

    QasmGate power(QasmGate base, double exponent, QasmToken at) {
        return remember(base, "pow", List.of(exponent), () -> {
            double factors = Math.max(1, base.factors) * Math.max(1, Math.abs(exponent));
            requirePrecise(factors, at);
            boolean whole = exponent == Math.rint(exponent);
            if (whole && (Math.abs(exponent) <= MAX_WRITTEN_OUT || !base.isSmall())) {
                return repeated(exponent < 0 ? inverse(base, at) : base, (long) Math.abs(exponent), at);
            }
            if (!base.isSmall()) {
                throw at.refusal(
                        Kind.LIMIT,
                        "a fractional power needs a gate on at most " + QasmGate.MAX_DENSE + " qubits",
                        "Define the root as a gate of its own.");
            }
            budget.spend(1 << (3 * base.qubits), at);
            return dense(base.matrix().power(exponent), factors, at);
        });
    }

    private QasmGate repeated(QasmGate base, long count, QasmToken at) {
        int[] all = IntStream.range(0, base.qubits).toArray();
        List<Subgate> steps = new ArrayList<>();
        if (count > 1) steps.addAll(Collections.nCopies(2, new Subgate(repeated(base, count / 2, at), all)));
        if (count % 2 == 1) steps.add(new Subgate(base, all));
        return sequence(base.qubits, steps, at);
    }

    static void requirePrecise(double magnitude, QasmToken at) {
        if (magnitude > MAX_FACTORS) {
            throw at.refusal(
                    Kind.LIMIT,
                    "an angle, a power or a gate's number of factors may be at most 10^10",
                    "Beyond that, rounding could change the result. Take out the whole turns.");
        }
    }

    private QasmGate dense(Matrix matrix, double factors, QasmToken at) {
        return QasmGate.of(matrix, recognize(matrix, at), factors);
    }

    /** The gates of a matrix. A slight rotation of one qubit gets none, so that it can add up with others. */
    private @Nullable Circuit recognize(Matrix matrix, QasmToken at) {
        if (matrix.size() == 1) return Circuit.builder(Dimension.QUBIT, 0).build();
        budget.spend(4 * matrix.size() * matrix.size(), at);
        Clifford clifford = recognizer.clifford(matrix).orElse(null);
        if (clifford == null) return null;
        Circuit circuit = DiagonalGates.of(clifford).orElseGet(() -> recognizer.circuit(clifford));
        boolean slight = matrix.size() == 2 && circuit.size() == 0 && matrix.distanceFromScalar() > Matrix.EXACT;
        return slight ? null : circuit;
    }

    /** The gates of a body whose runs of one-qubit gates each come to a Clifford, or null. */
    private @Nullable Circuit unfolded(QasmGate operator, QasmToken at) {
        budget.spend(operator.size, at);
        Circuit.Builder circuit = Circuit.builder(Dimension.QUBIT, operator.qubits);
        OneQuditRuns<QasmToken> runs = new OneQuditRuns<>(
                Dimension.QUBIT,
                (gate, token) -> circuit.add(gate),
                start -> new DiagnosticException(start.piece().shortened().error(Kind.NOT_CLIFFORD, "an open run")));
        try {
            if (!operator.addTo(runs, IntStream.range(0, operator.qubits).toArray(), at)) return null;
            runs.endAll();
            return circuit.build();
        } catch (DiagnosticException openRun) {
            return null;
        }
    }
}
