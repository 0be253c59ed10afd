package dev.lpc.formats.qasm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Bits, a truth value or an integer that depend on outcomes. A register is changed in place, since it may be long, so
 * each variable has its own copy.
 *
 * @param bits in two's complement, lowest first; the last is the sign, and stands for all higher bits
 */
record MeasuredBits(List<BitFunction> bits, ValueType type) implements QasmValue {
    /** Bounds the terms of a product, and so the cases that are tried. It allows ten outcomes. */
    private static final int MAX_TERMS = 1 << 10;

    /** The value with these low bits. It is a {@link Whole} if it can be. */
    static QasmValue of(ValueType type, int count, IntFunction<BitFunction> bit) {
        List<BitFunction> bits = new ArrayList<>(Indexing.computed(count, bit));
        bits.add(type.isSigned() ? bits.get(count - 1) : BitFunction.ZERO);
        return new MeasuredBits(bits, type).simplified();
    }

    /** The bits of a value that has any, unless it is an angle. */
    static @Nullable MeasuredBits from(QasmValue value) {
        if (value instanceof MeasuredBits measured) return measured;
        if (!(value instanceof Whole whole) || whole.isAngle()) return null;
        int count = Math.max(whole.type().width(), whole.value().bitLength()) + 1;
        List<BitFunction> bits =
                Indexing.computed(count, i -> BitFunction.of(whole.value().testBit(i)));
        return new MeasuredBits(new ArrayList<>(bits), whole.type());
    }

    BitFunction bit(int position) {
        return bits.get(Math.min(position, bits.size() - 1));
    }

    private boolean isNatural() {
        return bits.get(bits.size() - 1).equals(BitFunction.ZERO);
    }

    long terms() {
        return bits.stream().mapToLong(bit -> 1 + bit.terms().size()).sum();
    }

    private QasmValue simplified() {
        if (type.width() > MAX_BITS || !bits.stream().allMatch(BitFunction::isConstant)) return this;
        BigInteger value = isNatural() ? BigInteger.ZERO : BigInteger.ONE.negate();
        for (int i = bits.size() - 2; i >= 0; i--) {
            if (bits.get(i).constant() == isNatural()) value = value.flipBit(i);
        }
        return new Whole(value, type);
    }

    MeasuredBits map(UnaryOperator<BitFunction> change) {
        List<BitFunction> changed = new ArrayList<>(bits);
        changed.replaceAll(change);
        return new MeasuredBits(changed, type);
    }

    /** A copy, as a cast or an assignment leaves it. */
    QasmValue convertedTo(ValueType wanted, QasmToken at) {
        boolean keepsBits = wanted.scalar() == ScalarType.BIT || wanted.isInteger();
        if (keepsBits && wanted.width() > 0) return of(wanted, wanted.width(), this::bit);
        if (wanted.isBits() && bits.size() == 2 && isNatural())
            return of(new ValueType(wanted.scalar(), 1), 1, this::bit);
        if (wanted.isInteger() && isNatural()) return of(wanted, bits.size(), this::bit);
        return byCases(this, value -> wanted.convert(value, at));
    }

    /** An operator of which at least one side is measured. {@code onKnown} is what it does to known values. */
    static QasmValue binary(String operator, QasmValue left, QasmValue right, BinaryOperator<QasmValue> onKnown) {
        MeasuredBits a = from(left);
        MeasuredBits b = from(right);
        if (a == null || b == null || !a.isNatural() || !b.isNatural()) return byCases(left, right, onKnown);
        // These go bit by bit, so they work on a register of any length.
        boolean isSmall = left instanceof Whole || right instanceof Whole || a.terms() * b.terms() <= MAX_TERMS;
        IntFunction<BitFunction> bit = null;
        if (operator.equals("^")) bit = i -> a.bit(i).xor(b.bit(i));
        if (operator.equals("&") && isSmall) bit = i -> a.bit(i).and(b.bit(i));
        if (operator.equals("|") && isSmall) {
            bit = i -> a.bit(i).and(b.bit(i)).xor(a.bit(i)).xor(b.bit(i));
        }
        if (operator.equals(">>") && right instanceof Whole by && by.value().bitLength() < 30) {
            bit = i -> a.bit(i + by.value().intValue());
        }
        return bit != null && onKnown.apply(sample(left), sample(right)) instanceof Whole result
                ? of(result.type(), Math.max(result.type().width(), Math.max(a.bits.size(), b.bits.size())), bit)
                : byCases(left, right, onKnown);
    }

    private static QasmValue sample(QasmValue value) {
        return value instanceof MeasuredBits measured ? new Whole(BigInteger.ZERO, measured.type) : value;
    }

    static QasmValue byCases(QasmValue value, UnaryOperator<QasmValue> onKnown) {
        return byCases(value, value, (known, same) -> onKnown.apply(known));
    }

    /** Any function of known values, from trying both values of each measured bit: f = f(0) + bit * (f(0) + f(1)). */
    private static QasmValue byCases(QasmValue left, QasmValue right, BinaryOperator<QasmValue> onKnown) {
        if (!(left instanceof MeasuredBits || right instanceof MeasuredBits)) return onKnown.apply(left, right);
        List<BitFunction> open = List.of(left, right).stream()
                .flatMap(value ->
                        (value instanceof MeasuredBits measured ? measured.bits : List.<BitFunction>of()).stream())
                .filter(bit -> !bit.isConstant())
                .distinct()
                .toList();
        double terms = open.stream().mapToDouble(bit -> bit.terms().size() + 1).reduce(1, (a, b) -> a * b);
        if (open.isEmpty() || (open.size() > 1 && terms > MAX_TERMS)) {
            return new Unknown("too many measured bits at once", true);
        }
        BitFunction bit = open.get(0);
        QasmValue ifZero = byCases(given(left, bit, false), given(right, bit, false), onKnown);
        QasmValue ifOne = byCases(given(left, bit, true), given(right, bit, true), onKnown);
        MeasuredBits low = from(ifZero);
        MeasuredBits high = from(ifOne);
        if (low == null || high == null || !low.type.equals(high.type)) {
            return ifZero instanceof Unknown ? ifZero : Unknown.FROM_MEASUREMENT;
        }
        List<BitFunction> bits = Indexing.computed(
                Math.max(low.bits.size(), high.bits.size()),
                i -> low.bit(i).xor(bit.and(low.bit(i).xor(high.bit(i)))));
        return new MeasuredBits(new ArrayList<>(bits), low.type).simplified();
    }

    private static QasmValue given(QasmValue value, BitFunction bit, boolean isSet) {
        return value instanceof MeasuredBits measured
                ? measured.map(own -> own.equals(bit) ? BitFunction.of(isSet) : own)
                        .simplified()
                : value;
    }

    /** A value with some of its bits replaced, where one of the two is measured. A register stays the same object. */
    static QasmValue withBits(QasmValue target, List<Integer> positions, QasmValue given, QasmToken at) {
        MeasuredBits register = from(target);
        MeasuredBits source = from(given);
        if (register == null || source == null || register.type.scalar() != ScalarType.BIT) {
            return byCases(target, given, (known, bits) -> Indexing.withBits(known, positions, bits, at));
        }
        for (int i = 0; i < positions.size(); i++) register.bits.set(positions.get(i), source.bit(i));
        return given instanceof Whole ? register.simplified() : register;
    }
}
