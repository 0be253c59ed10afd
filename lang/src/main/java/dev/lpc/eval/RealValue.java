package dev.lpc.eval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A {@code Real}: a fraction times a power of π. A sum of different powers is rounded to a {@code double}, and so is a
 * fraction that grows very long. Arithmetic throws {@link ArithmeticException} for what a {@code double} cannot hold.
 */
final class RealValue extends RuntimeValue {
    static final RealValue PI = new RealValue(BigInteger.ONE, BigInteger.ONE, 1, true);

    private static final int MOST_BITS = 4096;
    private static final int HIGHEST_POWER = 64;
    private static final int MOST_DIGITS_SHOWN = 20;

    private final BigInteger numerator;
    private final BigInteger denominator;
    private final int piPower;
    private final boolean isExact;

    private RealValue(BigInteger numerator, BigInteger denominator, int piPower, boolean isExact) {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        this.numerator = numerator.divide(common);
        this.denominator = denominator.divide(common);
        this.piPower = numerator.signum() == 0 ? 0 : piPower;
        this.isExact = isExact;
    }

    static RealValue of(BigDecimal decimal) {
        return of(decimal, true);
    }

    private static RealValue of(BigDecimal decimal, boolean isExact) {
        int scale = decimal.signum() == 0 ? 0 : Math.max(0, decimal.scale());
        return new RealValue(decimal.movePointRight(scale).toBigInteger(), BigInteger.TEN.pow(scale), 0, isExact);
    }

    private static RealValue rounded(double value) {
        if (!Double.isFinite(value)) throw new ArithmeticException();
        return of(BigDecimal.valueOf(value), false);
    }

    RealValue plus(RealValue other) {
        if (isZero() || other.isZero()) return isZero() ? other : this;
        if (piPower != other.piPower) return rounded(toDouble() + other.toDouble());
        BigInteger sum = numerator.multiply(other.denominator).add(other.numerator.multiply(denominator));
        return combined(other, sum, piPower);
    }

    RealValue minus(RealValue other) {
        return plus(new RealValue(other.numerator.negate(), other.denominator, other.piPower, other.isExact));
    }

    RealValue times(RealValue other) {
        return combined(other, numerator.multiply(other.numerator), piPower + other.piPower);
    }

    private RealValue combined(RealValue other, BigInteger top, int power) {
        RealValue result = new RealValue(top, denominator.multiply(other.denominator), power, isExact && other.isExact);
        boolean staysExact = result.isExact && result.bits() <= MOST_BITS && Math.abs(power) <= HIGHEST_POWER;
        return staysExact ? result : rounded(result.toDouble());
    }

    /** One over this, which is not zero. */
    RealValue reciprocal() {
        return new RealValue(/* numerator= */ denominator, /* denominator= */ numerator, -piPower, isExact);
    }

    /** The exponent counts as unsigned. */
    RealValue raised(long exponent) {
        if (exponent == 0) return of(BigDecimal.ONE);
        RealValue root = raised(exponent >>> 1);
        return (exponent & 1) == 0 ? root.times(root) : root.times(root).times(this);
    }

    /** -1, 0 or 1, as this is below, equal to or above the other. */
    int order(RealValue other) {
        if (piPower != other.piPower) return Double.compare(toDouble(), other.toDouble());
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    boolean isZero() {
        return numerator.signum() == 0;
    }

    boolean isProbability() {
        return numerator.signum() >= 0 && order(of(BigDecimal.ONE)) <= 0;
    }

    int bits() {
        return numerator.bitLength() + denominator.bitLength();
    }

    double toDouble() {
        return quotient().doubleValue() * StrictMath.pow(Math.PI, piPower);
    }

    private BigDecimal quotient() {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
    }

    /** As a program may write it: {@code 0.001}, {@code 1e-9}, {@code 1/3} or {@code -3*pi/4}. */
    @Override
    public String toString() {
        BigDecimal decimal = quotient().stripTrailingZeros();
        if (piPower == 0 && (!isExact || (decimal.precision() <= MOST_DIGITS_SHOWN && equalsDecimal(decimal)))) {
            boolean isShortInteger = decimal.scale() < 0 && decimal.precision() - decimal.scale() < MOST_DIGITS_SHOWN;
            return (isShortInteger ? decimal.toPlainString() : decimal.toString())
                    .replace("E+", "e")
                    .replace('E', 'e');
        }
        String pi = Math.abs(piPower) == 1 ? "pi" : "pi^" + Math.abs(piPower);
        String top = piPower > 0 ? (numerator + "*" + pi).replaceFirst("^(-?)1\\*", "$1") : numerator.toString();
        return top + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator) + (piPower < 0 ? "/" + pi : "");
    }

    private boolean equalsDecimal(BigDecimal decimal) {
        return order(of(decimal)) == 0;
    }
}
