package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Sequence;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Elements and slices of registers, arrays and bits. */
final class Indexing {
    /** The positions that one index names. A range or a set is a slice, even if it names just one. */
    record Selection(List<Integer> positions, boolean isSlice) {}

    private Indexing() {}

    /** The length of each dimension of a value that can be indexed. */
    static List<Integer> lengths(QasmValue value, QasmToken at) {
        if (value instanceof Qubits qubits) return List.of(qubits.numbers().size());
        if (value instanceof Whole whole) {
            return List.of(whole.type().width() == 0 ? Long.SIZE : whole.type().width());
        }
        if (value instanceof MeasuredBits measured) return lengths(new Whole(BigInteger.ZERO, measured.type()), at);
        if (value instanceof Unknown) return List.of(Integer.MAX_VALUE);
        if (value.array() == null) throw value.mismatch("a register or an array", at);
        return value.shape();
    }

    /** A list whose items are made as they are asked for. */
    static <T> List<T> computed(int size, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** The integers from {@code first} to {@code last} inclusive. */
    static Sequence range(long first, long step, long last) {
        long count = Math.max(0, Math.floorDiv(last - first, step) + 1);
        return new Sequence(
                computed((int) Math.min(Integer.MAX_VALUE, count), i -> QasmValue.of(first + i * step)), count);
    }

    /** @param at the index as written */
    static Selection selection(QasmValue index, int length, QasmToken name, QasmExpr at) {
        if (!(index instanceof Sequence several)) {
            return new Selection(List.of(position(index, length, name, at)), false);
        }
        List<QasmValue> items = several.items();
        List<Integer> positions = computed(items.size(), i -> position(items.get(i), length, name, at));
        if (!items.isEmpty()) {
            // A range may be long, and lies inside if its ends do.
            position(items.get(0), length, name, at);
            position(items.get(items.size() - 1), length, name, at);
        }
        return new Selection(positions, true);
    }

    static QasmValue qubit(Qubits register, QasmExpr.Literal place, QasmToken name) {
        int position = position(place.value(), register.numbers().size(), name, place);
        return new Qubits(List.of(register.numbers().get(position)), false);
    }

    static QasmValue get(QasmValue target, List<Selection> selections, QasmToken at) {
        ArrayView array = target.array();
        if (array != null) return array.select(selections).value();
        if (target instanceof Unknown) return target;
        List<Integer> positions = selections.get(0).positions();
        if (target instanceof Qubits qubits) {
            return selections.get(0).isSlice()
                    ? new Qubits(positions.stream().map(qubits.numbers()::get).toList(), true)
                    : new Qubits(List.of(qubits.numbers().get(positions.get(0))), false);
        }
        QasmArithmetic.requireFits(positions.size(), at);
        if (target instanceof MeasuredBits measured) {
            return MeasuredBits.of(
                    ValueType.bits(positions.size()), positions.size(), i -> measured.bit(positions.get(i)));
        }
        BigInteger source = target.integer(at).value();
        BitSet bits = new BitSet();
        for (int i = 0; i < positions.size(); i++) {
            bits.set(i, source.testBit(positions.get(i)));
        }
        return ValueType.bits(positions.size()).wrap(number(bits));
    }

    /** A value with some of its bits replaced. One unknown bit makes all of it unknown. */
    static QasmValue withBits(QasmValue target, List<Integer> positions, QasmValue given, QasmToken at) {
        if (target instanceof Unknown || given instanceof Unknown) {
            return given instanceof Unknown ? given : target;
        }
        if (target instanceof MeasuredBits || given instanceof MeasuredBits) {
            return MeasuredBits.withBits(target, positions, given, at);
        }
        BigInteger bits = target.integer(at).value();
        BigInteger source = given.whole(at);
        BitSet changed = new BitSet();
        for (int i = 0; i < positions.size(); i++) {
            changed.set(positions.get(i), bits.testBit(positions.get(i)) != source.testBit(i));
        }
        return target.integer(at).type().wrap(bits.xor(number(changed)));
    }

    private static BigInteger number(BitSet bits) {
        byte[] lowFirst = bits.toByteArray();
        byte[] highFirst = new byte[lowFirst.length];
        for (int i = 0; i < lowFirst.length; i++) {
            highFirst[lowFirst.length - 1 - i] = lowFirst[i];
        }
        return new BigInteger(1, highFirst);
    }

    /** A negative index counts from the end. */
    private static int position(QasmValue index, int length, QasmToken name, QasmExpr at) {
        int position = index.count(at.at());
        if (position < -length || position >= length) {
            throw at.refusal(
                    Kind.RANGE,
                    "this index is outside " + name.quoted() + ", which has size " + length,
                    length == 0
                            ? "Give it a larger size."
                            : "Indices go from 0 to " + (length - 1) + ", and a range includes its end.");
        }
        return position < 0 ? position + length : position;
    }
}
