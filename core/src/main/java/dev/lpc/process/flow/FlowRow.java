package dev.lpc.process.flow;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.OutcomeSum;
import java.util.ArrayList;
import java.util.List;

/**
 * A {@link Flow} as two vectors over Z_d, with all phases in its constant.
 *
 * @param paulis x and z of qudit q have the keys 2q and 2q + 1 after the process, and {@link #BEFORE} more before it
 * @param form its keys are the seen values from 0 up, {@link #CONSTANT}, and below that the sweep bits
 */
record FlowRow(SparseVector paulis, SparseVector form) {
    static final int BEFORE = Integer.MIN_VALUE;
    static final int CONSTANT = -1;

    /** The key of a sweep bit, and the sweep bit of a key. */
    static int sweep(int bit) {
        return CONSTANT - 1 - bit;
    }

    static FlowRow of(SparsePauli before, SparsePauli after, SparseVector form) {
        SparseVector.Builder paulis = new SparseVector.Builder(2);
        addFactors(paulis, before, BEFORE);
        addFactors(paulis, after, 0);
        SparseVector phases = SparseVector.of(CONSTANT, 1);
        int d = after.dimension().value();
        return new FlowRow(paulis.build(), form.plus(phases, before.phase() - after.phase(), d));
    }

    private static void addFactors(SparseVector.Builder paulis, SparsePauli pauli, int offset) {
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            paulis.add(offset + 2 * factor.qudit(), factor.x());
            paulis.add(offset + 2 * factor.qudit() + 1, factor.z());
        }
    }

    static FlowRow check(SparseVector form) {
        return new FlowRow(SparseVector.ZERO, form);
    }

    /** The row whose Paulis are τ^(xz) X^x Z^z for entries mod d', which differ from those mod d by a sign. */
    static FlowRow ofLifted(SparseVector lifted, SparseVector form, int d) {
        if (d % 2 != 0) return new FlowRow(lifted, form);
        return signed(SparseVector.ZERO.plus(lifted, 1, d), form, zDotX(lifted, lifted, d), d);
    }

    /** The row with the sign that turns τ^t X^x Z^z into Δ, for even d. */
    private static FlowRow signed(SparseVector paulis, SparseVector form, long t, int d) {
        boolean isNegated = (t - zDotX(paulis, paulis, d)) % (2L * d) != 0;
        return new FlowRow(paulis, isNegated ? form.plus(SparseVector.of(CONSTANT, d / 2), 1, d) : form);
    }

    /** The product of this flow and a power of another flow of the same process. */
    FlowRow plus(FlowRow other, long power, int d) {
        long k = Math.floorMod(power, d);
        SparseVector product = paulis.plus(other.paulis, k, d);
        SparseVector sum = form.plus(other.form, k, d);
        if (d % 2 != 0 || other.paulis.isZero()) return new FlowRow(product, sum);
        long crossing = k * zDotX(paulis, other.paulis, d) % d;
        long own = k * k % (2L * d) * zDotX(other.paulis, other.paulis, d);
        return signed(product, sum, zDotX(paulis, paulis, d) + 2 * crossing + own, d);
    }

    FlowRow times(long power, int d) {
        return power == 1 ? this : check(SparseVector.ZERO).plus(this, power, d);
    }

    /** The z of one vector times the x of another mod 2d, after the process less before it. */
    private static long zDotX(SparseVector a, SparseVector b, int d) {
        long sum = 0;
        int j = 0;
        for (int i = 0; i < a.size(); i++) {
            int key = a.key(i);
            if ((key & 1) == 0) continue;
            while (j < b.size() && b.key(j) < key - 1) j++;
            if (j == b.size() || b.key(j) != key - 1) continue;
            long product = (long) a.value(i) * b.value(j) % (2L * d);
            sum += key < 0 ? -product : product;
        }
        return Math.floorMod(sum, 2L * d);
    }

    /** How hard the flow is to read: first by the weights of its Paulis, and then by its terms. */
    long weight() {
        long qudits = 0;
        for (int i = 0; i < paulis.size(); i++) {
            if (i == 0 || paulis.key(i) >> 1 != paulis.key(i - 1) >> 1) qudits++;
        }
        return (qudits << Integer.SIZE) + 2L * form.size() - Integer.signum(form.get(CONSTANT));
    }

    Flow toFlow(Dimension dimension) {
        List<OutcomeSum.Summand> seen = new ArrayList<>();
        List<OutcomeSum.Summand> sweeps = new ArrayList<>();
        for (int i = form.countBelow(0); i < form.size(); i++) {
            seen.add(new OutcomeSum.Summand(form.key(i), form.value(i)));
        }
        for (int i = form.countBelow(CONSTANT) - 1; i >= 0; i--) {
            sweeps.add(new OutcomeSum.Summand(sweep(form.key(i)), form.value(i)));
        }
        int middle = paulis.countBelow(0);
        return new Flow(
                pauli(dimension, 0, middle),
                pauli(dimension, middle, paulis.size()),
                new OutcomeSum(seen),
                new OutcomeSum(sweeps),
                form.get(CONSTANT));
    }

    private SparsePauli pauli(Dimension dimension, int from, int to) {
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        for (int i = from; i < to; i++) {
            int x = paulis.key(i) & ~1;
            if (i > from && paulis.key(i - 1) == x) continue;
            factors.add(new SparsePauli.OnQudit((x & ~BEFORE) / 2, paulis.get(x), paulis.get(x + 1)));
        }
        return new SparsePauli(dimension, 0, factors);
    }
}
