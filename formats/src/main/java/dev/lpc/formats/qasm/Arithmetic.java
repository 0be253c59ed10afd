package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The literals, operators, constants and functions of classical expressions. */
final class Arithmetic {
    private static final Pattern DECIMAL = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?(dt|[nuµμm]?s|im)?");

    private Arithmetic() {}

    static Value number(Token token) {
        int small = token.piece().natural();
        if (small >= 0 && small < Integer.MAX_VALUE) {
            return Value.of(small);
        }
        if (isPlainDecimal(token.text())) {
            return new Value.Real(finite(Double.parseDouble(token.text()), token));
        }
        String text = token.lowerCase().replace("_", "");
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0o") ? 8 : text.startsWith("0b") ? 2 : 10;
        String digits = radix == 10 ? text : text.substring(2);
        if (isNumeral(digits, radix)) {
            requireFits(digits.length(), token);
            return new Value.Whole(new BigInteger(digits, radix), 0);
        }
        Matcher decimal = DECIMAL.matcher(text);
        if (!decimal.matches()) {
            throw token.piece()
                    .expected("a number", "Write numbers like `2`, `0.5` or `1e-3`, and products like `2*pi`.");
        }
        return decimal.group(3) == null
                ? new Value.Real(finite(Double.parseDouble(text), token))
                : new Value.Unknown("a duration or a complex number");
    }

    static Value bitString(Token token) {
        String digits = token.text().substring(1, token.text().length() - 1).replace("_", "");
        if (!isNumeral(digits, 2)) {
            throw token.piece().expected("a string of bits", "Write it like `\"0110\"`.");
        }
        requireFits(digits.length(), token);
        return new Value.Whole(new BigInteger(digits, 2), digits.length());
    }

    /** The form of nearly every angle that tools write, which is worth reading without a pattern. */
    private static boolean isPlainDecimal(String text) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return point >= 0;
    }

    private static boolean isNumeral(String digits, int radix) {
        for (int i = 0; i < digits.length(); i++) {
            if (Character.digit(digits.charAt(i), radix) < 0) {
                return false;
            }
        }
        return !digits.isEmpty();
    }

    static @Nullable Value constant(Token name) {
        return switch (name.lowerCase()) {
            case "pi", "π" -> new Value.Real(Math.PI);
            case "tau", "τ" -> new Value.Real(2 * Math.PI);
            case "euler", "ℇ" -> new Value.Real(Math.E);
            case "true" -> Value.of(true);
            case "false" -> Value.of(false);
            default -> null;
        };
    }

    static Value unary(Token operator, Value operand) {
        if (operand instanceof Value.Unknown || operator.is('+')) {
            return operand;
        }
        if (operator.is('!')) {
            return Value.of(!operand.isTrue(operator));
        }
        if (operator.is('~')) {
            Value flipped = new Value.Whole(operand.whole(operator).not(), 0);
            boolean sized = operand instanceof Value.Whole whole && whole.width() > 0;
            return sized ? Scalar.UINT.convert(flipped, ((Value.Whole) operand).width(), operator) : flipped;
        }
        return operand instanceof Value.Whole whole
                ? new Value.Whole(whole.value().negate(), 0)
                : new Value.Real(-operand.real(operator));
    }

    /** @param exact whether {@code 1/2} is a half, as in an angle, and not 0 */
    static Value binary(String operator, Value left, Value right, boolean exact, Token at) {
        if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
            return left instanceof Value.Unknown ? left : right;
        }
        if (operator.equals("^") && (exact || left instanceof Value.Real || right instanceof Value.Real)) {
            throw at.refusal(Kind.TYPE, "in OpenQASM 3, `^` is the exclusive or of bits", "Write a power with `**`.");
        }
        if ((operator.equals("/") || operator.equals("%")) && !right.isTrue(at)) {
            throw at.refusal(Kind.RANGE, "division by zero", "Check the divisor.");
        }
        return switch (operator) {
            case "==" -> Value.of(compare(left, right, at) == 0);
            case "!=" -> Value.of(compare(left, right, at) != 0);
            case "<" -> Value.of(compare(left, right, at) < 0);
            case "<=" -> Value.of(compare(left, right, at) <= 0);
            case ">" -> Value.of(compare(left, right, at) > 0);
            case ">=" -> Value.of(compare(left, right, at) >= 0);
            case "&&", "||" -> Value.of(right.isTrue(at)); // The left side has not decided.
            case "&", "|", "^", "<<", ">>" -> onIntegers(operator, left, right, at);
            default -> {
                boolean fraction = (exact && operator.equals("/")) || (operator.equals("**") && right.real(at) < 0);
                yield left instanceof Value.Whole && right instanceof Value.Whole && !fraction
                        ? onIntegers(operator, left, right, at)
                        : new Value.Real(finite(onReals(operator, left.real(at), right.real(at)), at));
            }
        };
    }

    private static int compare(Value left, Value right, Token at) {
        return left instanceof Value.Whole a && right instanceof Value.Whole b
                ? a.value().compareTo(b.value())
                : (int) Math.signum(left.real(at) - right.real(at));
    }

    private static Value onIntegers(String operator, Value left, Value right, Token at) {
        BigInteger a = left.whole(at);
        BigInteger b = right.whole(at);
        BigInteger result = switch (operator) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*" -> a.multiply(b);
            case "/" -> a.divide(b);
            case "%" -> a.remainder(b);
            case "&" -> a.and(b);
            case "|" -> a.or(b);
            case "^" -> a.xor(b);
            case "**" -> {
                requireFits((a.abs().bitLength() - 1L) * right.count(at), at);
                yield a.pow(right.count(at));
            }
            default -> {
                int shift = operator.equals("<<") ? right.count(at) : -right.count(at);
                requireFits(shift, at);
                yield a.shiftLeft(shift);
            }
        };
        requireFits(result.bitLength(), at);
        return new Value.Whole(result, 0);
    }

    private static double onReals(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> a / b;
            case "%" -> a % b;
            default -> Math.pow(a, b);
        };
    }

    /** The value of a built-in function, or null if none has this name and number of arguments. */
    static @Nullable Value function(Token name, List<Value> arguments, boolean exact) {
        if (arguments.size() == 2 && (name.is("mod") || name.is("pow"))) {
            return binary(name.is("mod") ? "%" : "**", arguments.get(0), arguments.get(1), exact, name);
        }
        if (arguments.size() != 1) {
            return null;
        }
        Value x = arguments.get(0);
        if (name.is("sizeof") && x instanceof Value.Sequence array) {
            return Value.of(array.items().size());
        }
        return switch (name.lowerCase()) {
            case "sizeof" -> Value.of(x.qubits(name).size());
            case "popcount" ->
                x instanceof Value.Unknown ? x : Value.of(x.whole(name).bitCount());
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

    private static Value real(Function<Double, Double> function, Value x, Token at) {
        return x instanceof Value.Unknown ? x : new Value.Real(finite(function.apply(x.real(at)), at));
    }

    static double finite(double value, Token at) {
        if (!Double.isFinite(value)) {
            throw at.refusal(Kind.RANGE, "this is not a finite real number", "Check the numbers that go into it.");
        }
        return value;
    }

    static void requireFits(long bits, Token at) {
        if (bits > Value.MAX_BITS) {
            throw at.refusal(
                    Kind.LIMIT, "this integer has more than " + Value.MAX_BITS + " bits", "Use a smaller one.");
        }
    }
}
