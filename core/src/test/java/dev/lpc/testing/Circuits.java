package dev.lpc.testing;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import java.util.random.RandomGenerator;

/** Random circuits, and the matrices of circuits. */
public final class Circuits {
    private Circuits() {}

    /** About {@code size} gates of every kind that fits, with any powers. */
    public static Circuit random(Dimension dimension, int qudits, int size, RandomGenerator random) {
        Circuit.Builder circuit = Circuit.builder(dimension, qudits);
        Gate[] gates = Gate.values();
        for (int i = 0; i < size; i++) {
            Gate gate = gates[random.nextInt(gates.length)];
            int first = random.nextInt(qudits);
            if (gate.arity() == 1) {
                circuit.add(gate, random.nextLong(), first);
            } else if (qudits > 1) {
                circuit.add(gate, random.nextLong(), first, (first + random.nextInt(1, qudits)) % qudits);
            }
        }
        return circuit.build();
    }

    /** The product of the gates' dense matrices. */
    public static Matrix unitary(Circuit circuit) {
        Dense dense = new Dense(circuit.dimension(), circuit.qudits());
        Matrix unitary = dense.identity();
        for (Operation operation : circuit.gates()) {
            unitary = dense.gate(operation.gate().name(), operation.power(), targets(operation))
                    .times(unitary);
        }
        return unitary;
    }

    /** An operation's one or two qudits. */
    public static int[] targets(Operation operation) {
        return operation.gate().arity() == 1
                ? new int[] {operation.first()}
                : new int[] {operation.first(), operation.second()};
    }
}
