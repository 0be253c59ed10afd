package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.ReadOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an expression comes to while the file is read. */
sealed interface QasmValue
        permits QasmValue.Whole, QasmValue.Real, QasmValue.Qubits, QasmValue.Sequence, QasmValue.Unknown, MeasuredBits {
    /** The most bits in an integer. It is enough for one bit a qubit in the widest file. */
    int MAX_BITS = ReadOptions.MAX_QUBITS;

    /** An integer, a truth value, some bits, or the bits of an angle. */
    record Whole(BigInteger value, ValueType type) implements QasmValue {}

    /** {@code width} is 16, 32 or 64. */
    record Real(double value, int width) implements QasmValue {
        Real(double value) {
            this(value, Double.SIZE);
        }
    }

    /** Qubits by their numbers in the circuit. A register may have just one. */
    record Qubits(List<Integer> numbers, boolean isRegister) implements QasmValue {}

    /** A set, a range, or an array, whose items are an {@link ArrayView}. A range may count more than a list holds. */
    record Sequence(List<QasmValue> items, long count) implements QasmValue {
        Sequence(List<QasmValue> items) {
            this(items, items.size());
        }
    }

    /**
     * A value that exists only when the circuit runs, or else one that lpc does not compute. Neither is an error until
     * the circuit depends on it. {@code origin} completes "it depends on".
     */
    record Unknown(String origin, boolean atRunTime) implements QasmValue {
        static final QasmValue UNSET = new Unknown("a value that was never set", true);
        static final QasmValue FROM_MEASUREMENT = new Unknown("a measurement", true);
        static final QasmValue DURATION_OR_COMPLEX = new Unknown("a duration or a complex number", false);
    }

    static QasmValue of(long value) {
        return new Whole(BigInteger.valueOf(value), ValueType.INT);
    }

    static QasmValue of(boolean value) {
        return new Whole(value ? BigInteger.ONE : BigInteger.ZERO, ValueType.BOOL);
    }

    default boolean isAngle() {
        return this instanceof Whole whole && whole.type().isAngle();
    }

    default @Nullable ArrayView array() {
        return this instanceof Sequence sequence && sequence.items() instanceof ArrayView view ? view : null;
    }

    /** The lengths of an array, or of a list and its first items. A single value has none. */
    default List<Integer> shape() {
        ArrayView array = array();
        if (array != null) return array.shape();
        List<Integer> shape = new ArrayList<>();
        if (this instanceof Sequence list) {
            shape.add(list.items().size());
            shape.addAll(
                    list.items().isEmpty() ? List.of() : list.items().get(0).shape());
        }
        return shape;
    }

    default double real(QasmToken at) {
        if (this instanceof Real real) return real.value();
        if (this instanceof Whole whole && isAngle()) {
            int dropped = Math.max(0, whole.type().width() - Long.SIZE);
            return Math.scalb(
                    2 * Math.PI * whole.value().shiftRight(dropped).doubleValue(),
                    dropped - whole.type().width());
        }
        if (this instanceof Whole whole)
            return QasmArithmetic.finite(whole.value().doubleValue(), at);
        throw mismatch("a number", at);
    }

    /** This as something made of bits. A real number without a fraction counts as an integer. */
    default Whole integer(QasmToken at) {
        if (this instanceof Whole whole) return whole;
        if (this instanceof Real real && real.value() == Math.rint(real.value())) {
            return new Whole(new BigDecimal(real.value()).toBigInteger(), ValueType.INT);
        }
        throw mismatch("an integer", at);
    }

    default BigInteger whole(QasmToken at) {
        if (isAngle()) throw mismatch("an integer", at);
        return integer(at).value();
    }

    /** This integer, or the nearest {@code int} if it is too large to count or index anything. */
    default int count(QasmToken at) {
        BigInteger whole = whole(at);
        return whole.bitLength() < Integer.SIZE ? whole.intValue() : whole.signum() * Integer.MAX_VALUE;
    }

    default boolean isTrue(QasmToken at) {
        return this instanceof Whole whole ? whole.value().signum() != 0 : real(at) != 0;
    }

    default List<Integer> qubits(QasmToken at) {
        if (this instanceof Qubits qubits) return qubits.numbers();
        throw at.refusal(Kind.TYPE, "expected qubits, found a classical value", "Name a `qreg` or `qubit` here.");
    }

    default DiagnosticException mismatch(String wanted, QasmToken at) {
        if (this instanceof Unknown unknown && !unknown.atRunTime()) {
            return at.refusal(
                    Kind.INPUT,
                    "this depends on " + unknown.origin() + ", which lpc does not compute",
                    "Write the value that you mean in its place.");
        }
        if (this instanceof MeasuredBits) return Unknown.FROM_MEASUREMENT.mismatch(wanted, at);
        if (this instanceof Unknown unknown) {
            return at.refusal(
                    Kind.NOT_CLIFFORD,
                    "this depends on " + unknown.origin() + ", so the circuit is not one fixed Clifford",
                    "Angles and indices must be known before the circuit runs. An `if` may also test an exclusive or of measured bits.");
        }
        String found =
                this instanceof Qubits ? "qubits" : this instanceof Sequence ? "a list" : "the number " + real(at);
        return at.refusal(Kind.TYPE, "expected " + wanted + ", found " + found, "Write " + wanted + " here.");
    }
}
