package dev.lpc.formats.cirq;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.json.JsonNode;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Classically controlled Paulis in a row on one qudit: the powers of X and Z for each value of some outcomes.
 *
 * <p>A condition is only true or false, so above d = 2 it takes up to d - 1 operations to apply X^m. They are added up
 * until the powers are linear in the outcomes.
 */
final class PendingFeedback {
    /** The most values that the outcomes of one condition may have together. */
    private static final int MAX_CASES = 4096;

    final JsonNode start;
    private final Dimension dimension;
    private final List<Long> outcomes;

    /** The value of outcome i is digit i of an index, counted from the lowest. */
    private final int[] x;

    private final int[] z;

    PendingFeedback(Dimension dimension, Set<Long> outcomes, JsonNode start) {
        double cases = Math.pow(dimension.value(), outcomes.size());
        if (cases > MAX_CASES) {
            throw start.refusal(
                    Kind.NOT_CLIFFORD,
                    "the outcomes of this condition have more than " + MAX_CASES + " values together",
                    "Split it into conditions on single outcomes.");
        }
        this.start = start;
        this.dimension = dimension;
        this.outcomes = outcomes.stream().sorted().toList();
        this.x = new int[(int) cases];
        this.z = new int[(int) cases];
    }

    static DiagnosticException notLinear(JsonNode at) {
        return at.refusal(
                Kind.NOT_CLIFFORD,
                "this feedback is not linear in the outcomes",
                "On qubits, control it by one bit or by a `sympy.Xor` of bits. Above, a key alone means \"not 0\", so "
                        + "apply the power v under `sympy.Eq(key, v)` for each value v.");
    }

    void add(Condition condition, SparsePauli.OnQudit pauli) {
        if (!condition.outcomes().equals(Set.copyOf(outcomes))) throw notLinear(start);
        Map<Long, Integer> values = new HashMap<>();
        for (int index = 0; index < x.length; index++) {
            for (int i = 0; i < outcomes.size(); i++) values.put(outcomes.get(i), digit(index, i));
            if (condition.holds(values)) {
                x[index] = dimension.reduce(x[index] + pauli.x());
                z[index] = dimension.reduce(z[index] + pauli.z());
            }
        }
    }

    boolean isLinear() {
        return isLinear(x) && isLinear(z);
    }

    private boolean isLinear(int[] powers) {
        for (int index = 0; index < powers.length; index++) {
            long power = powers[0];
            for (int i = 0; i < outcomes.size(); i++) power += (long) slope(powers, i) * digit(index, i);
            if (dimension.reduce(power) != powers[index]) return false;
        }
        return true;
    }

    /** Adds the feedback, and the gates that act whatever the outcomes are. The powers must be linear. */
    void emit(int qudit, Recorder recorder) {
        recorder.gate(new Operation(Gate.X, x[0], qudit, Operation.NONE));
        recorder.gate(new Operation(Gate.Z, z[0], qudit, Operation.NONE));
        for (int i = 0; i < outcomes.size(); i++) {
            SparsePauli pauli = SparsePauli.single(dimension, qudit, slope(x, i), slope(z, i));
            long outcome = outcomes.get(i);
            OutcomeSum power = OutcomeSum.of(outcome < 0 ? ~outcome - recorder.outcomes() : outcome);
            if (!pauli.factors().isEmpty()) recorder.addChecked(new Step.Correct(pauli, power));
        }
    }

    private int slope(int[] powers, int outcome) {
        return powers[weight(outcome)] - powers[0];
    }

    private int digit(int index, int outcome) {
        return index / weight(outcome) % dimension.value();
    }

    private int weight(int outcome) {
        return (int) Math.pow(dimension.value(), outcome);
    }
}
