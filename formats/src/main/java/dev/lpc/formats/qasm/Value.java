package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.ReadOptions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** What an expression comes to while the file is read. */
sealed interface Value {
    /** The most bits in an integer. It is enough for one bit a qubit in the widest file. */
    int MAX_BITS = ReadOptions.MAX_QUBITS;

    /** An integer, a truth value or some bits. {@code width} is its declared number of bits, or 0. */
    record Whole(BigInteger value, int width) implements Value {}

    record Real(double value) implements Value {}

    /** Qubits by their numbers in the circuit. */
    record Qubits(List<Integer> numbers) implements Value {}

    /** An array, a set or a range. */
    record Sequence(List<Value> items) implements Value {}

    /** A value that exists only when the circuit runs. {@code origin} completes "it depends on". */
    record Unknown(String origin) implements Value {}

    static Value of(long value) {
        return new Whole(BigInteger.valueOf(value), 0);
    }

    static Value of(boolean value) {
        return of(value ? 1 : 0);
    }

    default double real(Token at) {
        if (this instanceof Real real) {
            return real.value();
        }
        if (this instanceof Whole whole) {
            return Arithmetic.finite(whole.value().doubleValue(), at);
        }
        throw mismatch("a number", at);
    }

    default BigInteger whole(Token at) {
        if (this instanceof Whole whole) {
            return whole.value();
        }
        if (this instanceof Real real && real.value() == Math.rint(real.value())) {
            return new BigDecimal(real.value()).toBigInteger();
        }
        throw mismatch("an integer", at);
    }

    /** This integer, or the nearest {@code int} if it is too large to count or index anything. */
    default int count(Token at) {
        BigInteger whole = whole(at);
        return whole.bitLength() < Integer.SIZE ? whole.intValue() : whole.signum() * Integer.MAX_VALUE;
    }

    default boolean isTrue(Token at) {
        return this instanceof Whole whole ? whole.value().signum() != 0 : real(at) != 0;
    }

    default List<Integer> qubits(Token at) {
        if (this instanceof Qubits qubits) {
            return qubits.numbers();
        }
        throw at.refusal(Kind.TYPE, "expected qubits, found a classical value", "Name a `qreg` or `qubit` here.");
    }

    default DiagnosticException mismatch(String wanted, Token at) {
        if (this instanceof Unknown unknown) {
            return at.refusal(
                    Kind.NOT_CLIFFORD,
                    "this depends on " + unknown.origin() + ", so the circuit is not one fixed Clifford",
                    "Angles, indices and conditions must be known before the circuit runs.");
        }
        String found =
                this instanceof Qubits ? "qubits" : this instanceof Sequence ? "a list" : "the number " + real(at);
        return at.refusal(Kind.TYPE, "expected " + wanted + ", found " + found, "Write " + wanted + " here.");
    }
}
