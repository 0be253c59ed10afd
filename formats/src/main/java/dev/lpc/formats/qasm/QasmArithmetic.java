package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.qasm.QasmValue.Real;
import dev.lpc.formats.qasm.QasmValue.Unknown;
import dev.lpc.formats.qasm.QasmValue.Whole;
import java.math.BigInteger;
import java.util.Set;

/** The operators of classical expressions, with the types that the specification takes from C99. */
record QasmArithmetic(QasmWarnings warnings) {
    /** The width of C's {@code int}, to which narrower integers are promoted. */
    private static final int PROMOTED = 32;

    private static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");
    private static final Set<String> BITWISE = Set.of("&", "|", "^");

    static QasmValue unary(QasmToken operator, QasmValue operand) {
        if (operand instanceof Unknown || operator.is('+')) return operand;
        if (operand instanceof MeasuredBits) return MeasuredBits.byCases(operand, known -> unary(operator, known));
        if (operator.is('!')) return QasmValue.of(!operand.isTrue(operator));
        if (operator.is('-') && operand instanceof Real real) return new Real(-real.value(), real.width());
        Whole whole = operand.integer(operator);
        ValueType type = whole.type();
        if (operator.is('~')) return type.wrap(whole.value().not());
        boolean promoted = type.isBits() || (type.width() > 0 && type.width() < PROMOTED && !type.isAngle());
        return result(whole.value().negate(), promoted ? ValueType.INT : type, operator);
    }

    QasmValue binary(String operator, QasmValue left, QasmValue right, QasmToken at) {
        if (left instanceof Unknown || right instanceof Unknown) return left instanceof Unknown ? left : right;
        if (left instanceof MeasuredBits || right instanceof MeasuredBits) {
            return MeasuredBits.binary(operator, left, right, (a, b) -> binary(operator, a, b, at));
        }
        if (operator.equals("&&") || operator.equals("||")) {
            return QasmValue.of(right.isTrue(at)); // The left side has not decided.
        }
        if (operator.equals("<<") || operator.equals(">>")) {
            return shift(left.integer(at), operator.equals("<<"), right.count(at), at);
        }
        if ((operator.equals("/") || operator.equals("%")) && !right.isTrue(at)) {
            throw at.refusal(Kind.RANGE, "division by zero", "Check the divisor.");
        }
        if (left.isAngle() || right.isAngle()) return onAngles(operator, left, right, at);
        boolean integers = left instanceof Whole && right instanceof Whole;
        if (BITWISE.contains(operator) || (integers && !(operator.equals("**") && right.count(at) < 0))) {
            return onIntegers(operator, left.integer(at), right.integer(at), at);
        }
        return onReals(operator, left, right, at);
    }

    private static QasmValue shift(Whole whole, boolean leftwards, int places, QasmToken at) {
        if (places < 0) throw at.refusal(Kind.RANGE, "a shift cannot be negative", "Shift the other way.");
        ValueType type = whole.type();
        if (!leftwards) return type.wrap(whole.value().shiftRight(places));
        if (type.width() > 0 && !type.isSigned()) {
            return type.wrap(whole.value().shiftLeft(Math.min(places, type.width())));
        }
        requireFits(places, at);
        return result(whole.value().shiftLeft(places), type, at);
    }

    /** An angle computes as the unsigned integer with the same bits. */
    private QasmValue onAngles(String operator, QasmValue left, QasmValue right, QasmToken at) {
        Whole angle = (left.isAngle() ? left : right).integer(at);
        QasmValue other = left.isAngle() ? right : left;
        boolean scales = operator.equals("*") || (operator.equals("/") && left.isAngle());
        if (scales && other instanceof Whole factor && !other.isAngle()) {
            return angle.type().wrap(compute(operator, angle.value(), factor.value(), at));
        }
        boolean ratio = operator.equals("/") && other.isAngle();
        boolean compares = COMPARISONS.contains(operator);
        if (!(ratio || compares || BITWISE.contains(operator) || operator.equals("+") || operator.equals("-"))) {
            return onReals(operator, left, right, at);
        }
        boolean wider = other.isAngle()
                && other.integer(at).type().width() > angle.type().width();
        ValueType type = (wider ? other.integer(at) : angle).type();
        if (other instanceof Real || other.integer(at).type().isInteger()) {
            double lost = type.convert(other, at).real(at) - other.real(at);
            if (Math.abs(compares ? lost : Math.sin(lost / 2)) > 1e-6) warnings.roundedToAngle(at, type);
        }
        BigInteger a = type.convert(left, at).integer(at).value();
        BigInteger b = type.convert(right, at).integer(at).value();
        return compares
                ? compared(operator, a.compareTo(b))
                : (ratio ? new ValueType(ScalarType.UINT, type.width()) : type).wrap(compute(operator, a, b, at));
    }

    private QasmValue onIntegers(String operator, Whole left, Whole right, QasmToken at) {
        if (BITWISE.contains(operator) && left.type().isBits() && right.type().isBits()) {
            return ValueType.bits(Math.max(left.type().width(), right.type().width()))
                    .wrap(compute(operator, left.value(), right.value(), at));
        }
        if (operator.equals("**")) {
            // An unsigned exponent does not make the base of (-1) ** n unsigned.
            ValueType type = common(left, ValueType.INT.wrap(right.value()));
            return result(compute(operator, left.value(), right.value(), at), type, at);
        }
        ValueType type = common(left, right);
        BigInteger a = result(left.value(), type, at).value();
        BigInteger b = result(right.value(), type, at).value();
        boolean compares = COMPARISONS.contains(operator);
        boolean signMatters = compares || operator.equals("/") || operator.equals("%");
        if (signMatters && !(type.holds(a) && type.holds(b))) warnings.overflow(at, type);
        return compares ? compared(operator, a.compareTo(b)) : result(compute(operator, a, b, at), type, at);
    }

    /** C's usual arithmetic conversions: the wider type wins, and of two as wide the unsigned one. */
    private static ValueType common(Whole left, Whole right) {
        ValueType a = left.type().isBits() ? ValueType.INT : left.type();
        ValueType b = right.type().isBits() ? ValueType.INT : right.type();
        if (a.isSigned() && b.isSigned() && (a.width() == 0 || b.width() == 0)) return ValueType.INT;
        int order = Integer.compare(rank(a, left.value()), rank(b, right.value()));
        return order > 0 || (order == 0 && !a.isSigned() && (b.isSigned() || b.width() == 0)) ? a : b;
    }

    /** An integer without a width counts as C's {@code int}, or as its {@code long} if it must. */
    private static int rank(ValueType type, BigInteger value) {
        if (type.width() > 0) return type.width();
        return value.bitLength() < PROMOTED ? PROMOTED : Math.max(Long.SIZE, value.bitLength());
    }

    /** Wraps around where every machine does. Any other result stays exact, even outside its type. */
    private static Whole result(BigInteger value, ValueType type, QasmToken at) {
        if (type.isAngle() || (!type.isSigned() && type.width() >= PROMOTED)) return type.wrap(value);
        requireFits(value.bitLength(), at);
        return new Whole(value, type);
    }

    private static BigInteger compute(String operator, BigInteger a, BigInteger b, QasmToken at) {
        return switch (operator) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "/" -> a.divide(b);
            case "%" -> a.remainder(b);
            case "&" -> a.and(b);
            case "|" -> a.or(b);
            case "^" -> a.xor(b);
            default -> {
                requireFits(
                        b.bitLength() < Integer.SIZE ? (a.abs().bitLength() - 1L) * b.intValue() : Long.MAX_VALUE, at);
                yield a.pow(b.intValue());
            }
        };
    }

    private static QasmValue onReals(String operator, QasmValue left, QasmValue right, QasmToken at) {
        int width = Math.max(floatWidth(left), floatWidth(right));
        double a = ValueType.rounded(left.real(at), width, at).value();
        double b = ValueType.rounded(right.real(at), width, at).value();
        if (COMPARISONS.contains(operator)) return compared(operator, (int) Math.signum(a - b));
        double result = switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            default -> Math.pow(a, b);
        };
        return ValueType.rounded(result, width, at);
    }

    private static int floatWidth(QasmValue value) {
        return value instanceof Real real ? real.width() : 0;
    }

    private static QasmValue compared(String operator, int order) {
        return QasmValue.of(
                switch (operator) {
                    case "==" -> order == 0;
                    case "!=" -> order != 0;
                    case "<" -> order < 0;
                    case "<=" -> order <= 0;
                    case ">" -> order > 0;
                    default -> order >= 0;
                });
    }

    static double finite(double value, QasmToken at) {
        if (!Double.isFinite(value)) {
            throw at.refusal(Kind.RANGE, "this is not a finite real number", "Check the numbers that go into it.");
        }
        return value;
    }

    static void requireFits(long bits, QasmToken at) {
        if (bits > QasmValue.MAX_BITS) {
            throw at.refusal(
                    Kind.LIMIT, "this integer has more than " + QasmValue.MAX_BITS + " bits", "Use a smaller one.");
        }
    }
}
