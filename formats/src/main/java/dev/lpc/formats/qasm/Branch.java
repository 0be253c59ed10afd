package dev.lpc.formats.qasm;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a part of an {@code if} on outcomes does: fixed gates, and then on each qubit an X and a Z that may depend on them. */
final class Branch {
    final List<Operation> gates = new ArrayList<>();

    /** The power of qubit q's X at 2q, and of its Z at 2q + 1. None is 0. */
    private final SortedMap<Integer, BitFunction> powers = new TreeMap<>();

    /** Adds a gate at the end, and moves the Paulis behind it. Their signs are a global phase. */
    void add(Operation gate) {
        int a = 2 * gate.first();
        int b = 2 * gate.second();
        switch (gate.gate()) {
            case X -> flip(a, BitFunction.ONE);
            case Z -> flip(a + 1, BitFunction.ONE);
            case F -> exchange(a, a + 1);
            case S -> flip(a + 1, gate.power() % 2 == 0 ? BitFunction.ZERO : power(a));
            case SUM -> {
                flip(b, power(a));
                flip(a + 1, power(b + 1));
            }
            case CZ -> {
                flip(b + 1, power(a));
                flip(a + 1, power(b));
            }
            case SWAP -> {
                exchange(a, b);
                exchange(a + 1, b + 1);
            }
        }
        if (gate.gate() != Gate.X && gate.gate() != Gate.Z) gates.add(gate);
    }

    void addPaulisOf(Branch other) {
        other.powers.forEach(this::flip);
    }

    private BitFunction power(int axis) {
        return powers.getOrDefault(axis, BitFunction.ZERO);
    }

    private void flip(int axis, BitFunction by) {
        BitFunction sum = power(axis).xor(by);
        if (sum.equals(BitFunction.ZERO)) powers.remove(axis);
        else powers.put(axis, sum);
    }

    private void exchange(int first, int second) {
        BitFunction difference = power(first).xor(power(second));
        flip(first, difference);
        flip(second, difference);
    }

    /** Makes this do what another branch does wherever a condition holds. That one is used up. */
    void replaceWhere(BitFunction condition, Branch other, QasmBudget budget, QasmToken at) {
        if (!gates.equals(other.gates)) other.respell(gates, budget, at);
        other.addPaulisOf(this);
        other.powers.forEach((axis, difference) -> {
            budget.spend((double) condition.terms().size() * difference.terms().size(), at);
            flip(axis, condition.and(difference));
        });
    }

    /** Changes the Paulis to those that must follow other gates for the same effect. */
    private void respell(List<Operation> others, QasmBudget budget, QasmToken at) {
        int[] qubits = Stream.concat(gates.stream(), others.stream())
                .flatMap(gate -> gate.qudits().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        budget.compute((long) qubits.length * qubits.length + qubits[qubits.length - 1], at);
        int[] places = new int[qubits[qubits.length - 1] + 1];
        for (int i = 0; i < qubits.length; i++) places[qubits[i]] = i;
        Circuit.Builder undone = Circuit.builder(Dimension.QUBIT, qubits.length);
        others.forEach(gate -> undone.add(gate.on(places)));
        Circuit.Builder both = Circuit.builder(Dimension.QUBIT, qubits.length);
        undone.build().inverse().gates().forEach(both::add);
        gates.forEach(gate -> both.add(gate.on(places)));
        Clifford difference = both.build().toClifford();
        for (int row = 0; row < 2 * qubits.length; row++) {
            Pauli basis = Pauli.basis(Dimension.QUBIT, qubits.length, row);
            if (!difference.image(row).withPhase(0).equals(basis)) {
                throw at.refusal(
                        Kind.NOT_CLIFFORD,
                        "a gate that is not a Pauli depends on a measurement here",
                        "An outcome may only choose between gates that differ by `x`, `y` or `z`. Move the rest out of the `if`.");
            }
            // A Z negates X, and an X negates Z.
            flip(
                    2 * qubits[row / 2] + 1 - row % 2,
                    BitFunction.of(!difference.image(row).equals(basis)));
        }
    }

    Stream<Integer> qubitsOfPaulis() {
        return powers.keySet().stream().map(axis -> axis / 2);
    }

    boolean isAffine() {
        return powers.values().stream().allMatch(BitFunction::isAffine);
    }

    /** The Paulis of an affine branch: a gate for each constant, and one step for each sum of outcomes. */
    List<Step> pauliSteps() {
        List<Step> steps = new ArrayList<>();
        Map<OutcomeSum, Map<Integer, SparsePauli.OnQudit>> bySum = new LinkedHashMap<>();
        powers.forEach((axis, power) -> {
            int qubit = axis / 2;
            if (power.constant()) {
                Operation gate = new Operation(axis % 2 == 0 ? Gate.X : Gate.Z, 1, qubit, Operation.NONE);
                steps.add(new UnitaryStep.Gates(List.of(gate)));
            }
            if (power.isConstant()) return;
            bySum.computeIfAbsent(power.sum(), sum -> new TreeMap<>())
                    .merge(
                            qubit,
                            new SparsePauli.OnQudit(qubit, 1 - axis % 2, axis % 2),
                            (x, z) -> new SparsePauli.OnQudit(qubit, 1, 1));
        });
        bySum.forEach((sum, factors) ->
                steps.add(new Step.Correct(new SparsePauli(Dimension.QUBIT, 0, List.copyOf(factors.values())), sum)));
        return steps;
    }
}
