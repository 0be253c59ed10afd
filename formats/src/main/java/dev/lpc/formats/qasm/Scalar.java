package dev.lpc.formats.qasm;

import dev.lpc.English;
import dev.lpc.diagnostic.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types that are not arrays, and how a value is stored in each. */
enum Scalar {
    QUBIT,
    BIT,
    BOOL,
    INT,
    UINT,
    FLOAT,
    ANGLE,
    /** Durations and complex numbers, which no Clifford depends on. */
    OTHER;

    static @Nullable Scalar named(String word) {
        return switch (word) {
            case "qubit", "qreg" -> QUBIT;
            case "bit", "creg" -> BIT;
            case "bool" -> BOOL;
            case "int" -> INT;
            case "uint" -> UINT;
            case "float" -> FLOAT;
            case "angle" -> ANGLE;
            case "duration", "stretch", "complex" -> OTHER;
            default -> null;
        };
    }

    boolean isReal() {
        return this == FLOAT || this == ANGLE;
    }

    /** A value as this type holds it, in {@code width} bits or, for 0, in as many as it needs. */
    Value convert(Value value, int width, Token at) {
        if (this != QUBIT && value instanceof Value.Unknown) {
            return value;
        }
        if (width > Value.MAX_BITS && this != QUBIT) {
            return new Value.Unknown("a value of more than " + Value.MAX_BITS + " bits");
        }
        return switch (this) {
            case QUBIT -> qubits(value.qubits(at), Math.max(width, 1), at);
            case BOOL -> Value.of(value.isTrue(at));
            case BIT -> wrap(truncate(value, at), Math.max(width, 1));
            case INT, UINT -> wrap(truncate(value, at), width);
            case FLOAT -> new Value.Real(value.real(at));
            case ANGLE -> angle(value.real(at), width);
            case OTHER -> new Value.Unknown("a duration or a complex number");
        };
    }

    private static Value qubits(List<Integer> given, int wanted, Token at) {
        if (given.size() != wanted) {
            throw at.refusal(
                    Kind.TYPE,
                    "expected " + English.count(wanted, "qubit") + ", found " + given.size(),
                    "Pass a register or a slice of the declared size.");
        }
        return new Value.Qubits(given);
    }

    private static BigInteger truncate(Value value, Token at) {
        return value instanceof Value.Real real ? new BigDecimal(real.value()).toBigInteger() : value.whole(at);
    }

    private Value wrap(BigInteger value, int width) {
        if (width == 0) {
            return new Value.Whole(value, 0);
        }
        BigInteger modulus = BigInteger.ONE.shiftLeft(width);
        BigInteger bits = value.and(modulus.subtract(BigInteger.ONE));
        return new Value.Whole(this == INT && bits.testBit(width - 1) ? bits.subtract(modulus) : bits, width);
    }

    /** An angle is a fraction of a turn, rounded to its number of bits. */
    private static Value angle(double radians, int width) {
        int bits = width == 0 ? 48 : Math.min(width, 48);
        double turns = Math.scalb(Math.rint(Math.scalb(radians / (2 * Math.PI) % 1, bits)), -bits);
        return new Value.Real(2 * Math.PI * (turns - Math.floor(turns)));
    }
}
