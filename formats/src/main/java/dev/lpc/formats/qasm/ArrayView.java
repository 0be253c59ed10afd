package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.Indexing.Selection;
import dev.lpc.formats.qasm.QasmValue.Sequence;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An array, a part of one or, with no dimensions left, one element. Parts share the elements of the whole, and only
 * elements that have been set take memory.
 */
final class ArrayView extends AbstractList<QasmValue> {
    static final int MAX_DIMENSIONS = 7;

    /** An element is kept, so it costs memory as well as time. */
    static final int STEPS_PER_ELEMENT = 16;

    /** The positions that this view has along one dimension of the whole. */
    private record Axis(int dimension, List<Integer> positions) {}

    private final ValueType type;
    private final Map<List<Integer>, QasmValue> elements;
    private final List<Integer> corner;
    private final List<Axis> axes;

    private ArrayView(ValueType type, Map<List<Integer>, QasmValue> elements, List<Integer> corner, List<Axis> axes) {
        this.type = type;
        this.elements = elements;
        this.corner = corner;
        this.axes = axes;
    }

    static ArrayView unset(ValueType type, List<Integer> shape) {
        List<Axis> axes = new ArrayList<>();
        shape.forEach(length -> axes.add(new Axis(axes.size(), Indexing.computed(length, i -> i))));
        return new ArrayView(type, new HashMap<>(), Collections.nCopies(shape.size(), 0), axes);
    }

    ValueType type() {
        return type;
    }

    List<Integer> shape() {
        return axes.stream().map(axis -> axis.positions().size()).toList();
    }

    /** The elements of the whole array that have been set. */
    Map<List<Integer>, QasmValue> stored() {
        return elements;
    }

    /** The array, or the element if no dimension is left. */
    QasmValue value() {
        return axes.isEmpty() ? elements.getOrDefault(corner, Unknown.UNSET) : new Sequence(this);
    }

    /** The part that one selection for each of the first dimensions names. */
    ArrayView select(List<Selection> selections) {
        List<Integer> fixed = new ArrayList<>(corner);
        List<Axis> kept = new ArrayList<>();
        for (int i = 0; i < selections.size(); i++) {
            Axis axis = axes.get(i);
            List<Integer> chosen = selections.get(i).positions();
            if (selections.get(i).isSlice()) {
                kept.add(new Axis(
                        axis.dimension(),
                        Indexing.computed(chosen.size(), k -> axis.positions().get(chosen.get(k)))));
            } else {
                fixed.set(axis.dimension(), axis.positions().get(chosen.get(0)));
            }
        }
        kept.addAll(axes.subList(selections.size(), axes.size()));
        return new ArrayView(type, elements, fixed, kept);
    }

    /** Copies in a value of the same shape. All of it is read first, since it may overlap this view. */
    void assign(QasmValue value, QasmBudget budget, QasmToken at) {
        budget.spend(
                shape().stream()
                        .mapToDouble(length -> Math.max(1, length))
                        .reduce(STEPS_PER_ELEMENT + type.width() / 64.0, (a, b) -> a * b),
                at);
        Map<List<Integer>, QasmValue> changes = new HashMap<>();
        collect(value, changes, at);
        elements.putAll(changes);
    }

    private void collect(QasmValue value, Map<List<Integer>, QasmValue> changes, QasmToken at) {
        if (axes.isEmpty()) {
            changes.put(corner, type.convert(value, at));
        } else if (value instanceof Sequence list && list.items().size() == size()) {
            for (int i = 0; i < size(); i++) {
                row(i).collect(list.items().get(i), changes, at);
            }
        } else if (value instanceof Sequence) {
            throw at.refusal(
                    Kind.TYPE,
                    "expected an array of shape " + shape() + ", found one of shape " + value.shape(),
                    "Give both the same lengths.");
        } else {
            throw value.mismatch("an array", at);
        }
    }

    private ArrayView row(int index) {
        return select(List.of(new Selection(List.of(index), false)));
    }

    @Override
    public QasmValue get(int index) {
        return row(index).value();
    }

    @Override
    public int size() {
        return axes.get(0).positions().size();
    }
}
