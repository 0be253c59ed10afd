package dev.lpc.api;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.equivalence.Comparison;
import dev.lpc.equivalence.Comparison.Repair;
import dev.lpc.equivalence.Comparison.Witness;
import java.util.List;
import java.util.Optional;

/** Whether two Cliffords or processes are the same, up to a global phase, with a witness if they are not. Immutable. */
public final class Equivalence {
    /** A basis Pauli that the two send to different images. */
    public static final class Difference {
        private final Witness found;

        private Difference(Witness found) {
            this.found = found;
        }

        /**
         * The basis Pauli, as {@link Clifford#image} numbers it. The inputs of an encoder are its data qudits in logical
         * order, and then its other qudits.
         */
        public int row() {
            return found.row();
        }

        /** Its image under the first Clifford. */
        public Pauli first() {
            return found.first();
        }

        /** Its image under the second. */
        public Pauli second() {
            return found.second();
        }
    }

    private final boolean yes;
    private final String text;

    /** Absent for processes, and if the two differ in dimension or width. */
    private final Optional<Comparison> compared;

    private final Optional<PauliFlow> flow;

    Equivalence(boolean yes, String text, Optional<Comparison> compared, Optional<PauliFlow> flow) {
        this.yes = yes;
        this.text = text;
        this.compared = compared;
        this.flow = flow;
    }

    /** Whether the two are the same. Two encoders are if they encode every state alike. */
    public boolean holds() {
        return yes;
    }

    /** Where two Cliffords differ. It is empty if they are the same, or differ in dimension or width. */
    public Optional<Difference> witness() {
        return compared.flatMap(Comparison::witness).map(Difference::new);
    }

    /** A flow that only one of two processes has. It is empty for Cliffords, and where the two have different shapes. */
    public Optional<PauliFlow> flow() {
        return flow;
    }

    /**
     * Where each output of the first must move, if that and a {@link #correction()} turn it into the second. Nothing moves
     * if they differ at most in phases.
     */
    public Optional<List<Integer>> permutation() {
        return compared.flatMap(Comparison::repair).map(repair -> List.copyOf(repair.permutation()));
    }

    /** The Pauli that, applied after the first and its {@link #permutation()}, gives the second. */
    public Optional<Pauli> correction() {
        return compared.flatMap(Comparison::repair).map(Repair::correction);
    }

    /** What {@code lpc equiv} prints, with no final newline. */
    @Override
    public String toString() {
        return text;
    }
}
