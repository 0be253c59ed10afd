package dev.lpc.formats.qasm;

import dev.lpc.circuit.Circuit;
import dev.lpc.formats.numeric.Matrix;
import dev.lpc.formats.numeric.OneQuditRuns;
import dev.lpc.process.NamedGate;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gate with all its angles known: a matrix, or steps made of other operators, which are shared and not copied.
 * Global phases are kept, since a control makes them matter.
 */
final class QasmGate {
    /** The widest gate that is multiplied out. */
    static final int MAX_DENSE = 5;

    @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
    record Subgate(QasmGate operator, int[] qubits) {
        int[] on(int[] targets) {
            int[] placed = new int[qubits.length];
            Arrays.setAll(placed, i -> targets[qubits[i]]);
            return placed;
        }
    }

    final int qubits;
    final @Nullable Circuit circuit;
    final int depth;

    /** Whether this unfolds to Clifford gates with no arithmetic. */
    final boolean isPlain;

    /** The work of applying this once. */
    final double size;

    /** How many matrices this is the product of, which bounds its rounding error. */
    final double factors;

    /** The angle by which the specification's global phase for this gate is ahead of Qiskit's. */
    final double disputedPhase;

    /** Set for a gate of the library that a process keeps whole. */
    @Nullable
    NamedGate name;

    /** Whether a step of this is a barrier. With no steps, it is one. */
    boolean hasBarrier;

    private final @Nullable List<Subgate> steps;
    private @Nullable Matrix matrix;

    private QasmGate(
            int qubits,
            @Nullable List<Subgate> steps,
            @Nullable Matrix matrix,
            @Nullable Circuit circuit,
            double ownFactors) {
        this.qubits = qubits;
        this.steps = steps;
        this.matrix = matrix;
        this.circuit = circuit;
        boolean allPlain = steps != null;
        double sizes = 1;
        double allFactors = ownFactors;
        double phases = 0;
        int deepest = 0;
        for (Subgate step : steps()) {
            allPlain &= step.operator.isPlain;
            hasBarrier |= step.operator.hasBarrier;
            sizes += step.operator.size;
            allFactors += step.operator.factors;
            phases += step.operator.disputedPhase;
            deepest = Math.max(deepest, step.operator.depth);
        }
        isPlain = circuit != null || allPlain;
        size = circuit == null ? sizes : Math.max(1, circuit.size());
        factors = allFactors;
        depth = deepest + 1;
        disputedPhase = phases;
    }

    private QasmGate(QasmGate same, double disputedPhase) {
        this.qubits = same.qubits;
        this.steps = same.steps;
        this.matrix = same.matrix;
        this.circuit = same.circuit;
        this.isPlain = same.isPlain;
        this.size = same.size;
        this.factors = same.factors;
        this.depth = same.depth;
        this.hasBarrier = same.hasBarrier;
        this.disputedPhase = disputedPhase;
    }

    /** @param circuit the gates that the matrix stands for, if it is a Clifford */
    static QasmGate of(Matrix matrix, @Nullable Circuit circuit, double factors) {
        return new QasmGate(Integer.numberOfTrailingZeros(matrix.size()), null, matrix, circuit, factors);
    }

    static QasmGate of(int qubits, List<Subgate> steps) {
        return new QasmGate(qubits, steps, null, null, 0);
    }

    static QasmGate barrier(int qubits) {
        QasmGate barrier = of(qubits, List.of());
        barrier.hasBarrier = true;
        return barrier;
    }

    /** A gate with too many controls to be a Clifford, or to be given a matrix. */
    static QasmGate manyControls(int qubits) {
        return new QasmGate(qubits, null, null, null, 1);
    }

    QasmGate spelled(Circuit gates) {
        return new QasmGate(qubits, steps, matrix, gates, 0);
    }

    QasmGate withDisputedPhase(double angle) {
        return angle == disputedPhase ? this : new QasmGate(this, angle);
    }

    boolean isSmall() {
        return qubits <= MAX_DENSE;
    }

    boolean hasSteps() {
        return steps != null;
    }

    List<Subgate> steps() {
        return steps == null ? List.of() : steps;
    }

    /** The matrix of an operator that {@link #isSmall}. */
    Matrix matrix() {
        if (matrix == null) {
            Matrix product = Matrix.identity(1 << qubits);
            for (Subgate step : steps()) {
                product = product.then(step.operator.matrix(), 2, step.qubits);
            }
            matrix = product;
        }
        return matrix;
    }

    /**
     * Adds this operator to some runs, with its qubit i on {@code targets[i]}.
     *
     * @return false if it stopped at a gate on several qubits that is not a Clifford
     */
    boolean addTo(OneQuditRuns<QasmToken> runs, int[] targets, QasmToken at) {
        if (circuit != null) {
            runs.add(circuit, targets, at);
        } else if (qubits == 1 && !isPlain) {
            runs.add(matrix(), targets[0], at);
        } else if (steps == null) {
            return false;
        } else {
            for (Subgate step : steps) {
                if (!step.operator.addTo(runs, step.on(targets), at)) return false;
            }
        }
        return true;
    }
}
