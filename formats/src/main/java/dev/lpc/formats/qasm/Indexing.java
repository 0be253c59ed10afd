package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** Elements and slices of registers, arrays and bits. */
final class Indexing {
    private Indexing() {}

    /** The number of things that a value holds. */
    static int length(Value value, Token at) {
        if (value instanceof Value.Qubits qubits) {
            return qubits.numbers().size();
        }
        if (value instanceof Value.Sequence array) {
            return array.items().size();
        }
        if (value instanceof Value.Whole whole) {
            return whole.width() == 0 ? Long.SIZE : whole.width();
        }
        throw value.mismatch("a register or an array", at);
    }

    /** The integers from {@code first} to {@code last} inclusive, made as they are asked for. */
    static Value.Sequence range(long first, long step, long last) {
        int size = (int) Math.min(Integer.MAX_VALUE, Math.max(0, Math.floorDiv(last - first, step) + 1));
        return new Value.Sequence(new AbstractList<>() {
            @Override
            public Value get(int index) {
                return Value.of(first + index * step);
            }

            @Override
            public int size() {
                return size;
            }
        });
    }

    static Value get(Value target, Value index, Expr.Index at) {
        if (index instanceof Value.Sequence several) {
            return slice(
                    target,
                    several.items().stream()
                            .map(item -> position(target, item, at))
                            .toList(),
                    at);
        }
        int position = position(target, index, at);
        if (target instanceof Value.Qubits qubits) {
            return new Value.Qubits(List.of(qubits.numbers().get(position)));
        }
        return target instanceof Value.Sequence array
                ? array.items().get(position)
                : slice(target, List.of(position), at);
    }

    private static Value slice(Value target, List<Integer> positions, Expr.Index at) {
        if (target instanceof Value.Qubits qubits) {
            return new Value.Qubits(
                    positions.stream().map(qubits.numbers()::get).toList());
        }
        if (target instanceof Value.Sequence array) {
            return new Value.Sequence(positions.stream().map(array.items()::get).toList());
        }
        BigInteger source = target.whole(at.at());
        StringBuilder digits = new StringBuilder();
        positions.forEach(position -> digits.append(source.testBit(position) ? '1' : '0'));
        Arithmetic.requireFits(positions.size(), at.at());
        return new Value.Whole(new BigInteger(digits.append('0').reverse().toString(), 2), positions.size());
    }

    /** A copy of an array or of some bits, with one element replaced. */
    static Value with(Value target, Value index, Value element, Expr.Index at) {
        int position = position(target, index, at);
        if (target instanceof Value.Sequence array) {
            List<Value> items = new ArrayList<>(array.items());
            items.set(position, element);
            return new Value.Sequence(items);
        }
        BigInteger bits = target.whole(at.at());
        return new Value.Whole(element.isTrue(at.at()) ? bits.setBit(position) : bits.clearBit(position), 0);
    }

    /** A negative index counts from the end. */
    private static int position(Value target, Value index, Expr.Index at) {
        int length = length(target, at.at());
        int position = index.count(at.index().at());
        if (position < -length || position >= length) {
            throw at.index()
                    .at()
                    .refusal(
                            Kind.RANGE,
                            "this index is outside " + at.at().quoted() + ", which has size " + length,
                            length == 0
                                    ? "Give it a larger size."
                                    : "Indices go from 0 to " + (length - 1) + ", and a range includes its end.");
        }
        return position < 0 ? position + length : position;
    }
}
