package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A Clifford whose tableau may not have been written out yet. A small gate in a large register stays small, and
 * compositions of such gates are only recorded. When the tableau is needed, each gate costs its own rows.
 */
final class CliffordValue extends RuntimeValue {
    /** Bounds the memory of a recorded composition. */
    private static final long MOST_GATES = 1 << 20;
    /** Up to this width, images are kept in sparse form as well. */
    private static final int NARROW = 64;

    /** A recipe for a square Clifford. */
    private sealed interface Recipe {}

    /** A tableau on the given qudits, in that order. */
    private record PlacedTableau(Clifford tableau, List<Integer> qudits) implements Recipe {}

    /** A narrower Clifford on the qudits from an offset. */
    private record Shifted(CliffordValue inner, int offset) implements Recipe {}

    /** Cliffords of this width, the first one first. */
    private record Composition(List<CliffordValue> steps) implements Recipe {}

    private final CallMachine machine;
    private final int inputs;
    private final int outputs;
    /** The tableaux in the plan, and the sum of their squared widths, which is about what they cost to apply. */
    private long gates;

    private long work;
    private @Nullable Recipe plan;
    private @Nullable Clifford tableau;
    private @Nullable PartialClifford partial;
    private @Nullable Sparse @Nullable [] images;
    private UnitaryStep.@Nullable ByImages step;

    private CliffordValue(CallMachine machine, int inputs, int outputs, @Nullable Recipe plan, long gates, long work) {
        this.machine = machine;
        this.inputs = inputs;
        this.outputs = outputs;
        this.plan = plan;
        this.gates = gates;
        this.work = work;
    }

    static CliffordValue of(CallMachine machine, Clifford tableau) {
        int width = tableau.outputs();
        CliffordValue value = new CliffordValue(machine, tableau.inputs(), width, null, 1, (long) width * width);
        value.tableau = tableau;
        return value;
    }

    static CliffordValue completing(CallMachine machine, PartialClifford partial) {
        CliffordValue value = of(machine, partial.complete());
        value.partial = partial;
        return value;
    }

    static CliffordValue identity(CallMachine machine, int width) {
        return new CliffordValue(machine, width, width, new Composition(List.of()), 0, 0);
    }

    int inputs() {
        return inputs;
    }

    int outputs() {
        return outputs;
    }

    /** The written images, if this Clifford is their completion. */
    @Nullable
    PartialClifford partial() {
        return partial;
    }

    boolean isSquare() {
        return inputs == outputs;
    }

    private boolean isIdentity() {
        return gates == 0;
    }

    /** This square Clifford on the qudits from an offset, in a register of the given width. */
    CliffordValue shifted(int offset, int width) {
        if (isIdentity()) return identity(machine, width);
        return new CliffordValue(machine, width, width, new Shifted(this, offset), gates, work);
    }

    /** This square Clifford on the given qudits, which differ, in a register of the given width. */
    CliffordValue on(List<Integer> qudits, int width) {
        if (isIdentity()) return identity(machine, width);
        return new CliffordValue(machine, width, width, new PlacedTableau(tableau(), qudits), 1, work);
    }

    CliffordValue then(CliffordValue next) {
        if (isIdentity()) return next;
        if (next.isIdentity()) return this;
        if (!isSquare() || !next.isSquare()) {
            machine.reserveTableau(inputs, next.outputs);
            machine.payForProducts(1, tableau(), next.outputs);
            return of(machine, tableau().then(next.tableau()));
        }
        machine.spend(8);
        Recipe both = new Composition(List.of(this, next));
        CliffordValue series = new CliffordValue(machine, inputs, inputs, both, gates + next.gates, work + next.work);
        // Past the cost of a full composition, recording saves nothing, and `f . f` could double the plan each time.
        boolean worthRecording = series.work < 2L * inputs * inputs && series.gates < MOST_GATES;
        return worthRecording ? series : of(machine, series.tableau());
    }

    CliffordValue beside(CliffordValue right) {
        int width = outputs + right.outputs;
        if (isSquare() && right.isSquare()) return shifted(0, width).then(right.shifted(outputs, width));
        machine.reserveTableau(inputs + right.inputs, width);
        return of(machine, tableau().tensor(right.tableau()));
    }

    /** So many copies side by side. */
    CliffordValue copies(int count) {
        if (count == 0) return identity(machine, 0);
        if (count == 1) return this;
        CliffordValue half = copies(count / 2);
        return count % 2 == 0 ? half.beside(half) : half.beside(half).beside(this);
    }

    CliffordValue inverse() {
        return changed(Clifford::inverse, 1);
    }

    CliffordValue power(long exponent) {
        return changed(
                base -> raised(base, exponent), Long.SIZE - Long.numberOfLeadingZeros(exponent ^ (exponent >> 63)));
    }

    /** A high power of a wide Clifford takes seconds, so an interruption is heard between its squarings. */
    private Clifford raised(Clifford base, long exponent) {
        if (exponent < 0 && exponent != Long.MIN_VALUE) return raised(base.inverse(), -exponent);
        if (0 <= exponent && exponent <= 2) return base.pow(exponent);
        Clifford half = raised(base, exponent / 2);
        Cancellation.check();
        return exponent % 2 == 0 ? half.then(half) : half.then(half).then(base);
    }

    /** A power of this square Clifford, which takes so many compositions. A placed gate stays where it is. */
    private CliffordValue changed(UnaryOperator<Clifford> power, int compositions) {
        if (isIdentity()) return this;
        if (plan instanceof Shifted placed) {
            return placed.inner.changed(power, compositions).shifted(placed.offset, inputs);
        }
        if (plan instanceof PlacedTableau gate) {
            return of(machine, gate.tableau).changed(power, compositions).on(gate.qudits, inputs);
        }
        for (int i = 0; i <= compositions; i++) machine.reserveTableau(inputs, outputs);
        machine.payForProducts(compositions, tableau(), outputs);
        return of(machine, power.apply(tableau()));
    }

    Sparse apply(Sparse pauli) {
        if (isIdentity()) return pauli.asPauli(pauli.phase());
        if (pauli.size() == 1) {
            Sparse power = image((int) pauli.coordinate(0)).times(machine.dimension(), pauli.value(0));
            machine.spend(power.size() / 8);
            return power.turned(machine.dimension(), pauli.phase());
        }
        Sparse image = Sparse.of(tableau().apply(pauli.toPauli(machine.dimension())));
        machine.spend(8 + image.size() / 4 + (long) pauli.size() * outputs / 2048);
        return image;
    }

    /** The image of X_i in row 2i, and of Z_i in row 2i + 1. */
    Sparse image(int row) {
        if (images == null && outputs <= NARROW) images = new Sparse[2 * inputs];
        Sparse image = images == null ? null : images[row];
        if (image != null) return image;
        image = Sparse.of(tableau().image(row));
        machine.spend(1 + image.size() / 4 + outputs / 2048);
        if (images != null) images[row] = image;
        return image;
    }

    Clifford tableau() {
        if (tableau != null) return tableau;
        machine.reserveTableau(inputs, outputs);
        Clifford written = product(gatesFromLast(), outputs, qudit -> qudit);
        tableau = written;
        if (plan instanceof Composition && !isIdentity()) {
            plan = null;
            gates = 1;
            work = (long) outputs * outputs;
        }
        return written;
    }

    /** This square Clifford on the qudits that it moves. It costs those that its gates are on, and not its width. */
    UnitaryStep.ByImages asStep() {
        if (step != null) return step;
        List<PlacedTableau> placed = gatesFromLast();
        List<Integer> qudits = placed.stream()
                .flatMap(gate -> gate.qudits.stream())
                .distinct()
                .sorted()
                .toList();
        machine.reserveTableau(qudits.size(), qudits.size());
        step = placed.size() == 1
                ? Unitaries.onMoved(placed.get(0).tableau, placed.get(0).qudits)
                : Unitaries.onMoved(
                        product(placed, qudits.size(), qudit -> Collections.binarySearch(qudits, qudit)), qudits);
        return step;
    }

    /** Walks the plan without recursion: it may be a million gates deep. */
    private List<PlacedTableau> gatesFromLast() {
        List<PlacedTableau> found = new ArrayList<>();
        Deque<Shifted> pending = new ArrayDeque<>();
        pending.push(new Shifted(this, 0));
        while (!pending.isEmpty()) {
            Shifted next = pending.pop();
            Recipe inner = next.inner.plan;
            if (inner instanceof Composition series) {
                for (CliffordValue part : series.steps) pending.push(new Shifted(part, next.offset));
            } else if (inner instanceof Shifted shifted) {
                pending.push(new Shifted(shifted.inner, next.offset + shifted.offset));
            } else if (inner instanceof PlacedTableau gate) {
                found.add(
                        next.offset == 0
                                ? gate
                                : new PlacedTableau(
                                        gate.tableau,
                                        gate.qudits.stream()
                                                .map(qudit -> next.offset + qudit)
                                                .toList()));
            } else {
                found.add(new PlacedTableau(
                        next.inner.tableau(),
                        IntStream.range(next.offset, next.offset + next.inner.outputs)
                                .boxed()
                                .toList()));
            }
        }
        return found;
    }

    private Clifford product(List<PlacedTableau> fromLast, int width, IntUnaryOperator renumber) {
        Clifford.Builder later = null;
        for (PlacedTableau gate : fromLast) {
            int[] qudits = new int[gate.qudits.size()];
            Arrays.setAll(qudits, i -> renumber.applyAsInt(gate.qudits.get(i)));
            if (qudits.length == width && IntStream.range(0, width).allMatch(i -> qudits[i] == i)) {
                if (later != null) machine.payForProducts(1, gate.tableau, width);
                later = (later == null ? gate.tableau : gate.tableau.then(later.build())).toBuilder();
            } else {
                if (later == null) later = Clifford.identity(machine.dimension(), width).toBuilder();
                machine.spend((2 + width / 512) * Math.max(2L, qudits.length));
                machine.payForProducts(1, gate.tableau, width);
                later.prepend(gate.tableau, qudits);
            }
        }
        return later == null ? Clifford.identity(machine.dimension(), width) : later.build();
    }

    /** The linear left inverse of the map on vectors: q goes to [ω(f Z_i, q), ω(q, f X_i)] on each qudit i. */
    Sparse leftInverse() {
        Accumulator matrix = new Accumulator(machine.dimension(), 4L * inputs * outputs, false);
        for (int row = 0; row < 2 * inputs; row++) {
            Sparse image = image(row);
            for (int i = 0; i < image.size(); i++) {
                long column = image.coordinate(i) ^ 1;
                int value = column % 2 != row % 2
                        ? image.value(i)
                        : machine.dimension().reduce(-image.value(i));
                matrix.add(column * 2 * inputs + (row ^ 1), value);
            }
        }
        return matrix.result();
    }
}
