package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import java.util.Optional;

/** The states of one qudit that have a name: those that Z, X and Y fix. */
public enum ResetState {
    ZERO(0, 1),
    PLUS(1, 0),
    PLUS_I(1, 1);

    private final int x;
    private final int z;

    ResetState(int x, int z) {
        this.x = x;
        this.z = z;
    }

    /** The state that a Pauli fixes, if that is Z, X or Y on one qudit. */
    public static Optional<ResetState> fixedBy(SparsePauli pauli) {
        if (pauli.phase() != 0 || pauli.factors().size() != 1) return Optional.empty();
        SparsePauli.OnQudit only = pauli.factors().get(0);
        if (only.x() > 1 || only.z() > 1) return Optional.empty();
        return Optional.of(only.x() == 0 ? ZERO : only.z() == 0 ? PLUS : PLUS_I);
    }

    /** A qudit in the basis in which this state is |0>. */
    public QuditAxes axes(Dimension dimension, int qudit) {
        SparsePauli shift = SparsePauli.single(dimension, qudit, 1 - x, -x);
        return new QuditAxes(shift, SparsePauli.single(dimension, qudit, x, z));
    }
}
