package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Real;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** A type with its size worked out, and how it holds a value. {@code width} is 0 where none was written. */
record ValueType(ScalarType scalar, int width) {
    static final ValueType INT = new ValueType(ScalarType.INT, 0);
    static final ValueType BOOL = new ValueType(ScalarType.BOOL, 1);
    static final ValueType FLOAT = new ValueType(ScalarType.FLOAT, 0);
    static final ValueType QUBIT = new ValueType(ScalarType.QUBIT, 0);

    /** The bits of a turn that a {@code double} still has right after a few operations. */
    private static final int TRUSTED_BITS = 48;

    static ValueType bits(int width) {
        return new ValueType(ScalarType.BIT, width);
    }

    boolean isReal() {
        return scalar == ScalarType.FLOAT || isAngle();
    }

    boolean isAngle() {
        return scalar == ScalarType.ANGLE;
    }

    boolean isBits() {
        return scalar == ScalarType.BIT || scalar == ScalarType.BOOL;
    }

    boolean isInteger() {
        return scalar == ScalarType.INT || scalar == ScalarType.UINT;
    }

    boolean isSigned() {
        return scalar == ScalarType.INT;
    }

    boolean holds(BigInteger value) {
        return (isSigned() || value.signum() >= 0) && (width == 0 || value.bitLength() + (isSigned() ? 1 : 0) <= width);
    }

    /** The value with these low bits, in two's complement. */
    Whole wrap(BigInteger value) {
        if (width == 0 || holds(value)) return new Whole(value, this);
        BigInteger modulus = BigInteger.ONE.shiftLeft(width);
        BigInteger bits = value.and(modulus.subtract(BigInteger.ONE));
        return new Whole(isSigned() && bits.testBit(width - 1) ? bits.subtract(modulus) : bits, this);
    }

    /** A value as a cast or an assignment leaves it. One that cannot be had exactly is refused when it is used. */
    QasmValue convert(QasmValue value, QasmToken at) {
        if (scalar != ScalarType.QUBIT && value instanceof Unknown) return value;
        if (scalar != ScalarType.QUBIT
                && value instanceof MeasuredBits measured
                && width <= Math.max(QasmValue.MAX_BITS, measured.type().width)) {
            return measured.convertedTo(this, at);
        }
        if (scalar != ScalarType.QUBIT && width > QasmValue.MAX_BITS) {
            return new Unknown("a value of more than " + QasmValue.MAX_BITS + " bits", false);
        }
        return switch (scalar) {
            case QUBIT -> qubits(value.qubits(at), at);
            case BOOL -> QasmValue.of(value.isTrue(at));
            case BIT -> bitsOf(value.integer(at));
            case INT, UINT -> integer(value, at);
            case FLOAT ->
                width == 0 || width == 16 || width == Float.SIZE || width >= Double.SIZE
                        ? rounded(value.real(at), width, at)
                        : new Unknown("a " + quoted(), false);
            case ANGLE -> width == 0 ? new ValueType(scalar, Long.SIZE).angle(value, at) : angle(value, at);
            case OTHER -> Unknown.DURATION_OR_COMPLEX;
        };
    }

    /** The nearest IEEE 754 number of 16 or 32 bits, or else of 64. */
    static Real rounded(double value, int width, QasmToken at) {
        if (width == 16) {
            int exponent = Math.max(Math.getExponent(value), -14) - 10;
            double half = Math.scalb(Math.rint(Math.scalb(value, -exponent)), exponent);
            return new Real(QasmArithmetic.finite(Math.abs(half) < 0x1p16 ? half : Double.NaN, at), width);
        }
        return width == Float.SIZE
                ? new Real(QasmArithmetic.finite((float) value, at), width)
                : new Real(QasmArithmetic.finite(value, at));
    }

    String quoted() {
        return "`" + scalar.name().toLowerCase(Locale.ROOT) + (width == 0 ? "" : "[" + width + "]") + "`";
    }

    private QasmValue qubits(List<Integer> given, QasmToken at) {
        if (given.size() != Math.max(width, 1)) {
            throw at.refusal(
                    Kind.TYPE,
                    "expected " + English.count(Math.max(width, 1), "qubit") + ", found " + given.size(),
                    "Pass a register or a slice of the declared size.");
        }
        return new Qubits(given, width > 0);
    }

    private QasmValue bitsOf(Whole whole) {
        if (whole.isAngle() && whole.type().width != width) return undefinedCast(whole);
        if (width > 0) return wrap(whole.value());
        return BOOL.holds(whole.value())
                ? bits(1).wrap(whole.value())
                : new Unknown("a `bit` that was given a number other than 0 or 1", false);
    }

    private QasmValue integer(QasmValue value, QasmToken at) {
        if (value.isAngle()) return undefinedCast(value.integer(at));
        BigInteger whole = value instanceof Real real ? new BigDecimal(real.value()).toBigInteger() : value.whole(at);
        return width > 0 || holds(whole)
                ? wrap(whole)
                : new Unknown("a negative number in a `uint` of no stated width", false);
    }

    /** An angle is a fraction of a turn. Ties round to even. */
    private QasmValue angle(QasmValue value, QasmToken at) {
        if (value instanceof Whole whole && whole.type().scalar == ScalarType.BIT) {
            return whole.type().width == width ? wrap(whole.value()) : undefinedCast(whole);
        }
        if (value instanceof Whole whole && whole.isAngle()) {
            BigDecimal scaled = new BigDecimal(whole.value().shiftLeft(width));
            BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(whole.type().width));
            return wrap(scaled.divide(unit, 0, RoundingMode.HALF_EVEN).toBigInteger());
        }
        double turn = rounded(2 * Math.PI, value instanceof Real real ? real.width() : 0, at)
                .value();
        int bits = Math.min(width, TRUSTED_BITS);
        long steps = (long) Math.rint(Math.scalb(value.real(at) / turn % 1, bits));
        return wrap(BigInteger.valueOf(steps).shiftLeft(width - bits));
    }

    private QasmValue undefinedCast(Whole from) {
        return new Unknown("a cast from " + from.type().quoted() + " to " + quoted(), false);
    }
}
