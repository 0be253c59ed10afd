package dev.lpc.process;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.finish.PauliRotation;
import java.util.List;
import java.util.stream.IntStream;

/** A step that applies a Clifford. Its kinds differ only in how it was written, so most passes need just the gates. */
public sealed interface UnitaryStep extends Step {
    /** Gates that do the same, up to a global phase. */
    List<Operation> gates();

    @Override
    default <X extends Exception> void accept(Visitor<X> visitor) throws X {
        visitor.unitary(this);
    }

    @Override
    default String description() {
        return "a gate";
    }

    /** Gates in a row, with reduced powers. The list must never change: it may be a view of a long circuit. */
    record Gates(List<Operation> gates) implements UnitaryStep {
        @Override
        public Step on(int[] places) {
            return new Gates(gates.stream().map(gate -> gate.on(places)).toList());
        }

        @Override
        public IntStream qudits() {
            return gates.stream().flatMap(gate -> gate.qudits().stream()).mapToInt(Integer::intValue);
        }
    }

    /** One gate on qubits, such as ISWAP, that stays one gate where a format has it. */
    record Named(NamedGate gate, List<Integer> targets) implements UnitaryStep {
        public Named {
            targets = List.copyOf(targets);
        }

        @Override
        public List<Operation> gates() {
            int[] places = qudits().toArray();
            return gate.circuit.gates().stream().map(part -> part.on(places)).toList();
        }

        @Override
        public Step on(int[] places) {
            return new Named(gate, targets.stream().map(qudit -> places[qudit]).toList());
        }

        @Override
        public IntStream qudits() {
            return targets.stream().mapToInt(Integer::intValue);
        }
    }

    /** A power of the gate that is to a Pauli what S is to Z. */
    record PauliPhase(SparsePauli axis, int power) implements UnitaryStep {
        @Override
        public List<Operation> gates() {
            return PauliRotation.circuit(axis, power).gates();
        }

        @Override
        public Step on(int[] places) {
            return new PauliPhase(axis.on(places), power);
        }

        @Override
        public IntStream qudits() {
            return axis.support();
        }
    }

    /**
     * A square Clifford, with its qudit i on {@code targets.get(i)}. Each call for its gates synthesises them, and
     * {@link QuantumProcess#inGates} does that once for all equal Cliffords.
     */
    record ByImages(Clifford clifford, List<Integer> targets) implements UnitaryStep {
        public ByImages {
            targets = List.copyOf(targets);
        }

        @Override
        public List<Operation> gates() {
            int[] places = qudits().toArray();
            return ShortCircuits.of(clifford).gates().stream()
                    .map(gate -> gate.on(places))
                    .toList();
        }

        @Override
        public Step on(int[] places) {
            return new ByImages(
                    clifford, targets.stream().map(qudit -> places[qudit]).toList());
        }

        @Override
        public IntStream qudits() {
            return targets.stream().mapToInt(Integer::intValue);
        }
    }
}
