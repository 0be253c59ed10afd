package dev.lpc.algebra.kernel;

/** Arithmetic on whole numbers that the JDK has only for {@code BigInteger}. */
public final class Integers {
    private Integers() {}

    /** The greatest common divisor of two numbers that are not negative. */
    public static int gcd(int a, int b) {
        if (a == 1 || b == 1) {
            return 1;
        }
        return b == 0 ? a : gcd(b, a % b);
    }
}
