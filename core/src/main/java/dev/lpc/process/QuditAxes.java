package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A qudit given by its X and Z, where ω(z, x) = 1. It may be a plain qudit, one in another basis, or a logical one. */
public record QuditAxes(SparsePauli x, SparsePauli z) {
    /** A plain qudit. */
    public static QuditAxes of(Dimension dimension, int qudit) {
        return ResetState.ZERO.axes(dimension, qudit);
    }

    /** The state that this calls |0>, if it lies on one qudit and that state has a name. */
    public Optional<ResetState> state() {
        boolean isOnOneQudit = x.factors().size() == 1 && x.minQudits() == z.minQudits();
        return isOnOneQudit ? ResetState.fixedBy(z) : Optional.empty();
    }

    /** Whether this is qudit {@link #lastQudit} with its own X and Z. */
    public boolean isPlain() {
        if (state().orElse(null) != ResetState.ZERO || x.phase() != 0) return false;
        SparsePauli.OnQudit shift = x.factors().get(0);
        return shift.x() == 1 && shift.z() == 0;
    }

    /** The highest qudit of the Z, which is the only one if there is a {@link #state}. */
    public int lastQudit() {
        return z.minQudits() - 1;
    }

    public IntStream qudits() {
        return IntStream.concat(x.support(), z.support()).distinct();
    }

    QuditAxes on(int[] places) {
        return new QuditAxes(x.on(places), z.on(places));
    }

    static List<QuditAxes> on(List<QuditAxes> all, int[] places) {
        return all.stream().map(axes -> axes.on(places)).toList();
    }
}
