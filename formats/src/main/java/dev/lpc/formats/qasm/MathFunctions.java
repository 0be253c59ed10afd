package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmValue.Qubits;
import dev.lpc.formats.qasm.QasmValue.Real;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.math.BigInteger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The built-in functions. */
final class MathFunctions {
    private MathFunctions() {}

    /** The value of a function, or null if none has this name and number of arguments. */
    static @Nullable QasmValue apply(QasmToken name, List<QasmValue> arguments, QasmArithmetic arithmetic) {
        return switch (arguments.size()) {
            case 0 -> name.is("RNGnum") ? new Unknown("a random number", true) : null;
            case 1 -> apply(name, arguments.get(0));
            case 2 -> apply(name, arguments.get(0), arguments.get(1), arithmetic);
            default -> null;
        };
    }

    private static @Nullable QasmValue apply(QasmToken name, QasmValue x) {
        return switch (name.lowerCase()) {
            case "sizeof" -> size(x, 0, name);
            case "popcount" ->
                x instanceof Unknown ? x : MeasuredBits.byCases(x, known -> popcount(known.integer(name), name));
            case "real" -> real(value -> value, x, name);
            case "imag" -> real(value -> 0, x, name);
            case "sin" -> real(Math::sin, x, name);
            case "cos" -> real(Math::cos, x, name);
            case "tan" -> real(Math::tan, x, name);
            case "arcsin", "asin" -> real(Math::asin, x, name);
            case "arccos", "acos" -> real(Math::acos, x, name);
            case "arctan", "atan" -> real(Math::atan, x, name);
            case "exp" -> real(Math::exp, x, name);
            case "ln", "log" -> real(Math::log, x, name);
            case "sqrt" -> real(Math::sqrt, x, name);
            case "floor" -> real(Math::floor, x, name);
            case "ceiling" -> real(Math::ceil, x, name);
            case "abs" -> real(Math::abs, x, name);
            default -> null;
        };
    }

    private static @Nullable QasmValue apply(QasmToken name, QasmValue x, QasmValue y, QasmArithmetic arithmetic) {
        return switch (name.lowerCase()) {
            case "sizeof" -> size(x, y.count(name), name);
            case "mod" -> arithmetic.binary("%", x, y, name);
            case "pow" -> arithmetic.binary("**", x, y, name);
            case "rotl", "rotr" -> rotate(x, y, name);
            default -> null;
        };
    }

    private static QasmValue real(DoubleUnaryOperator function, QasmValue x, QasmToken at) {
        if (x instanceof MeasuredBits) return Unknown.FROM_MEASUREMENT;
        return x instanceof Unknown
                ? x
                : ValueType.rounded(function.applyAsDouble(x.real(at)), x instanceof Real real ? real.width() : 0, at);
    }

    private static QasmValue size(QasmValue x, int dimension, QasmToken at) {
        List<Integer> shape =
                x instanceof Qubits qubits ? List.of(qubits.numbers().size()) : x.shape();
        if (dimension < 0 || dimension >= shape.size()) {
            throw at.refusal(
                    Kind.TYPE,
                    "this is not an array with a dimension " + dimension,
                    "`sizeof` takes an array, and counts its dimensions from 0.");
        }
        return QasmValue.of(shape.get(dimension));
    }

    private static QasmValue popcount(Whole x, QasmToken at) {
        return QasmValue.of((x.value().signum() < 0 ? pattern(x, at) : x.value()).bitCount());
    }

    private static QasmValue rotate(QasmValue x, QasmValue distance, QasmToken at) {
        if (x instanceof MeasuredBits || distance instanceof MeasuredBits) return Unknown.FROM_MEASUREMENT;
        if (x instanceof Unknown || distance instanceof Unknown) return x instanceof Unknown ? x : distance;
        ValueType type = x.integer(at).type();
        BigInteger bits = pattern(x.integer(at), at);
        BigInteger leftwards =
                at.is("rotl") ? distance.whole(at) : distance.whole(at).negate();
        int places = leftwards.mod(BigInteger.valueOf(type.width())).intValue();
        return type.wrap(bits.shiftLeft(places).or(bits.shiftRight(type.width() - places)));
    }

    private static BigInteger pattern(Whole x, QasmToken at) {
        if (x.type().width() == 0) {
            throw at.refusal(Kind.TYPE, at.quoted() + " needs a value with a width", "Cast it, as in `uint[8](n)`.");
        }
        return ValueType.bits(x.type().width()).wrap(x.value()).value();
    }
}
