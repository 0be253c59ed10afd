package dev.lpc.process.flow;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * Generators of the flows of the steps so far, one in each slot. A qudit costs nothing until a step names it.
 *
 * <p>A row's Paulis are τ^(xz) X^x Z^z with x and z mod d' rather than d. Every gate is then a sum of columns, and so is
 * the product of many rows with one, but for a sign if d is even.
 */
final class FlowTable {
    /** Keys of forms from here on are outcomes that will be forgotten, so no check may leave the table with one. */
    static final int HIDDEN = 1 << 30;

    private static final int LEAST_SURPLUS = 32;

    private final int d;
    private final SparsePauli identity;
    private final IntPredicate isInput;
    private final KeyedColumns paulis;
    private final KeyedColumns forms;
    private final BitSet touched = new BitSet();
    private final BitSet used = new BitSet();

    /** When each slot was filled. The youngest row is the best pivot, since its form has the latest outcomes. */
    private long[] births = new long[0];

    /** The step to blame if the table outgrows {@link #mostBytes}. */
    Supplier<Span> place = () -> Span.NOWHERE;

    long mostBytes = Runtime.getRuntime().maxMemory() / 3;

    private long clock;
    private int rows;

    /** How many rows there were after the last elimination, with those of the qudits that came since. */
    private int needed;

    /** A qudit that is no input starts in |0>. */
    FlowTable(Dimension dimension, IntPredicate isInput) {
        this.d = dimension.value();
        this.identity = SparsePauli.identity(dimension);
        this.isInput = isInput;
        this.paulis = new KeyedColumns(dimension.phaseOrder());
        this.forms = new KeyedColumns(d);
    }

    /** The flows of a qudit before any step. */
    private List<FlowRow> initialRows(int qudit) {
        if (isInput.test(qudit)) return List.of(unchanged(2 * qudit), unchanged(2 * qudit + 1));
        return List.of(new FlowRow(SparseVector.of(2 * qudit + 1, 1), SparseVector.ZERO));
    }

    private FlowRow unchanged(int key) {
        SparseVector both = SparseVector.of(FlowRow.BEFORE + key, 1).plus(SparseVector.of(key, 1), 1, d);
        return new FlowRow(both, SparseVector.ZERO);
    }

    private void touch(int qudit) {
        if (touched.get(qudit)) return;
        touched.set(qudit);
        for (FlowRow row : initialRows(qudit)) {
            add(row);
            needed++;
        }
        paulis.column(2 * qudit);
    }

    int touchedQudits() {
        return touched.cardinality();
    }

    /** Applies a gate with a reduced power. A gate on one qudit ignores b. */
    void apply(Gate gate, int power, int a, int b) {
        touch(a);
        if (gate.arity() == 2) touch(b);
        int x = 2 * a;
        int z = x + 1;
        switch (gate) {
            case X -> addToForms(paulis.column(z), SparseVector.of(FlowRow.CONSTANT, power));
            case Z -> addToForms(paulis.column(x), SparseVector.of(FlowRow.CONSTANT, d - power));
            case F -> {
                // The powers 1, 2 and 3 take (x, z) to (-z, x), (-x, -z) and (z, -x).
                if (power <= 2) paulis.negate(z);
                if (power >= 2) paulis.negate(x);
                if (power != 2) paulis.exchange(x, z);
            }
            case S -> paulis.addColumn(z, x, power);
            case SUM -> {
                paulis.addColumn(2 * b, x, power);
                paulis.addColumn(z, 2 * b + 1, -power);
            }
            case CZ -> {
                paulis.addColumn(z, 2 * b, power);
                paulis.addColumn(2 * b + 1, x, power);
            }
            case SWAP -> {
                paulis.exchange(x, 2 * b);
                paulis.exchange(z, 2 * b + 1);
            }
        }
    }

    private void addToForms(long[] liftedFactors, SparseVector form) {
        forms.addToSlots(form, forms.converted(liftedFactors, paulis));
    }

    /** Applies a square Clifford to one row at a time, which beats finding gates for it unless most rows are elsewhere. */
    void apply(Clifford clifford, List<Integer> targets) {
        targets.forEach(this::touch);
        long[][] columns = new long[2 * targets.size()][];
        Arrays.setAll(columns, i -> paulis.writableColumn(2 * targets.get(i / 2) + i % 2));
        long[] constants = forms.writableColumn(FlowRow.CONSTANT);
        for (int slot = used.nextSetBit(0); slot >= 0; slot = used.nextSetBit(slot + 1)) {
            Cancellation.check();
            Pauli.Builder part = Pauli.builder(clifford.dimension(), targets.size());
            long constant = forms.kernel.get(constants, slot);
            for (int i = 0; i < targets.size(); i++) {
                int x = paulis.kernel.get(columns[2 * i], slot);
                int z = paulis.kernel.get(columns[2 * i + 1], slot);
                part.set(i, x, z);
                if (x >= d || z >= d) constant += ((long) x * z - (long) (x % d) * (z % d)) / 2 % d;
            }
            Pauli image = clifford.apply(part.build());
            for (int i = 0; i < targets.size(); i++) {
                paulis.kernel.set(columns[2 * i], slot, image.x(i));
                paulis.kernel.set(columns[2 * i + 1], slot, image.z(i));
            }
            forms.kernel.set(constants, slot, Math.floorMod(constant - image.phase(), d));
        }
    }

    /** Applies a Pauli, raised to a form. */
    void apply(SparsePauli pauli, SparseVector power) {
        addToForms(omega(pauli), power);
    }

    private long[] omega(SparsePauli pauli) {
        for (SparsePauli.OnQudit factor : pauli.factors()) touch(factor.qudit());
        return paulis.omega(FlowRow.of(identity, pauli, SparseVector.ZERO).paulis());
    }

    /** Measures a Pauli and forgets the outcome. Tells whether that was uniform, whatever the earlier ones were. */
    boolean dephase(SparsePauli pauli) {
        return keepZeros(forms.converted(omega(pauli), paulis));
    }

    /** Adds that a Pauli, which commutes with all rows, is ζ^form. */
    void fix(SparsePauli pauli, SparseVector form) {
        add(FlowRow.of(identity, pauli, form));
    }

    void forget(int key) {
        keepZeros(forms.column(key).clone());
        forms.remove(key);
    }

    /** Puts numbers in the place of all outcomes. */
    void substitute(int[] outcomes) {
        for (int key : forms.keys()) {
            if (key < 0) continue;
            long[] column = forms.writableColumn(key);
            forms.addToSlots(SparseVector.of(FlowRow.CONSTANT, outcomes[key]), column);
            Arrays.fill(column, 0);
        }
        forms.prune();
    }

    /** Keeps the subgroup on which a linear function is 0, given its value in each slot. Tells whether it was onto. */
    private boolean keepZeros(long[] values) {
        if (forms.kernel.isZero(values)) return false;
        return eliminate(values, used, false).divisor == 1;
    }

    /** A row that has left the table, and the value that a function has on it. */
    private record Pivot(FlowRow row, int divisor) {}

    /**
     * Takes out a product of candidates whose value divides all of theirs, and leaves in their place generators of the
     * products with the value 0. Some candidate must have another value.
     *
     * @param reducesOthers whether the other rows are brought below the pivot's value too
     */
    private Pivot eliminate(long[] values, BitSet candidates, boolean reducesOthers) {
        Cancellation.check();
        Kernel kernel = forms.kernel;
        Pivot pivot = takePivot(values, candidates);
        long[] factors = forms.blank();
        for (int slot = kernel.nextNonZero(values, 0); slot >= 0; slot = kernel.nextNonZero(values, slot + 1)) {
            if (reducesOthers || candidates.get(slot)) {
                kernel.set(factors, slot, kernel.negate(kernel.get(values, slot) / pivot.divisor));
            }
        }
        if (!kernel.isZero(factors)) multiply(factors, pivot.row);
        if (pivot.divisor > 1) candidates.set(add(pivot.row.times(d / pivot.divisor, d)));
        return pivot;
    }

    private Pivot takePivot(long[] values, BitSet candidates) {
        Kernel kernel = forms.kernel;
        int best = -1;
        int least = d;
        int divisor = d;
        for (int slot = kernel.nextNonZero(values, 0); slot >= 0; slot = kernel.nextNonZero(values, slot + 1)) {
            if (!candidates.get(slot) || (least == 1 && births[slot] < births[best])) continue;
            int own = Integers.gcd(d, kernel.get(values, slot));
            divisor = Integers.gcd(divisor, own);
            if (own < least || (own == least && births[slot] > births[best])) {
                best = slot;
                least = own;
            }
        }
        int value = kernel.get(values, best);
        kernel.set(values, best, 0);
        candidates.clear(best);
        FlowRow row = take(best);
        // Over Z_6 the values may be 2 and 3, so that only a product has the value 1.
        for (int slot = candidates.nextSetBit(0); least > divisor; slot = candidates.nextSetBit(slot + 1)) {
            int other = kernel.get(values, slot);
            if (other % least == 0) continue;
            least = Integers.gcd(least, other);
            int power = 0;
            for (; Integers.gcd(d, value) != least; power++) value = (value + other) % d;
            FlowRow factor = take(slot);
            put(slot, factor);
            row = row.plus(factor, power, d);
        }
        return new Pivot(row.times(CheckBasis.normalizer(value, d), d), divisor);
    }

    /** Multiplies every slot by its own power of one row. */
    private void multiply(long[] powers, FlowRow row) {
        if (d % 2 == 0) {
            // Rows commute, so ω is 0 or d, and a product gains τ^ω.
            long[] omega = paulis.omega(row.paulis());
            long[] signs = forms.blank();
            Kernel kernel = paulis.kernel;
            for (int slot = kernel.nextNonZero(omega, 0); slot >= 0; slot = kernel.nextNonZero(omega, slot + 1)) {
                forms.kernel.set(signs, slot, forms.kernel.get(powers, slot) % 2);
            }
            forms.addToSlots(SparseVector.of(FlowRow.CONSTANT, d / 2), signs);
        }
        paulis.addToSlots(row.paulis(), paulis.converted(powers, forms));
        forms.addToSlots(row.form(), powers);
    }

    private FlowRow take(int slot) {
        used.clear(slot);
        rows--;
        return FlowRow.ofLifted(paulis.take(slot), forms.take(slot), d);
    }

    private int add(FlowRow row) {
        int slot = used.nextClearBit(0);
        if (slot == births.length) lengthen(slot + Math.max(LEAST_SURPLUS, slot / 8));
        put(slot, row);
        return slot;
    }

    private void put(int slot, FlowRow row) {
        used.set(slot);
        rows++;
        births[slot] = ++clock;
        paulis.put(slot, row.paulis());
        forms.put(slot, row.form());
    }

    private void lengthen(int slots) {
        if (paulis.bytes() + forms.bytes() > mostBytes) {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.LIMIT, place.get(), "the flows of this process do not fit in memory")
                            .withNote("They take memory as the square of the number of qudits that it acts on.")
                            .withHint("Give Java more, as with LPC_JAVA_OPTS=-Xmx16g."));
        }
        births = Arrays.copyOf(births, slots);
        paulis.lengthen(slots);
        forms.lengthen(slots);
    }

    /** Whether enough rows may be redundant to pay for {@link #removeChecks}. */
    boolean isCrowded() {
        return rows > needed + Math.max(LEAST_SURPLUS, needed / 2);
    }

    /** Hands on checks which, with those handed on before, generate all that have no hidden outcome. */
    void removeChecks(Consumer<SparseVector> checks) {
        toEchelonForm(checks, false);
    }

    /** Ends the run with generators in reduced Howell form, apart from the checks. No outcome may still be hidden. */
    List<FlowRow> finish(int qudits, Consumer<SparseVector> checks) {
        toEchelonForm(checks, true);
        List<FlowRow> generators = new ArrayList<>();
        while (rows > 0) generators.add(take(used.nextSetBit(0)));
        for (int qudit = touched.nextClearBit(0); qudit < qudits; qudit = touched.nextClearBit(qudit + 1)) {
            generators.addAll(initialRows(qudit));
        }
        return generators;
    }

    private void toEchelonForm(Consumer<SparseVector> checks, boolean isReduced) {
        BitSet open = (BitSet) used.clone();
        for (int key : paulis.keys()) settle(forms.converted(paulis.column(key), paulis), open, isReduced);
        for (int key : forms.keys()) {
            if (key >= HIDDEN) settle(forms.column(key), open, isReduced);
        }
        for (int slot = open.nextSetBit(0); slot >= 0; slot = open.nextSetBit(slot + 1)) {
            checks.accept(take(slot).form());
        }
        forms.prune();
        needed = rows;
    }

    /** Leaves the open rows with 0 in a column, by closing one if need be. */
    private void settle(long[] column, BitSet open, boolean isReduced) {
        int first = nextNonZero(column, open, 0);
        if (first < 0) return;
        boolean isAlone = nextNonZero(column, open, first + 1) < 0;
        if (!isReduced && isAlone && Integers.gcd(d, forms.kernel.get(column, first)) == 1) open.clear(first);
        else add(eliminate(column.clone(), open, isReduced).row);
    }

    private int nextNonZero(long[] column, BitSet slots, int from) {
        int slot = forms.kernel.nextNonZero(column, from);
        while (slot >= 0 && !slots.get(slot)) slot = forms.kernel.nextNonZero(column, slot + 1);
        return slot;
    }
}
