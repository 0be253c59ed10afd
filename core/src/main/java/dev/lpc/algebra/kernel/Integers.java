package dev.lpc.algebra.kernel;

import java.util.OptionalInt;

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

    /** The least k with {@code k a = b} mod d, by Euclid's algorithm. Neither a nor b may be negative. */
    public static OptionalInt solve(int a, int b, int d) {
        // Throughout, factor * a = divisor and nextFactor * a = remainder, mod d.
        int divisor = d;
        int remainder = a;
        long factor = 0;
        long nextFactor = 1;
        while (remainder != 0) {
            int quotient = divisor / remainder;
            int nextRemainder = divisor - quotient * remainder;
            long following = factor - quotient * nextFactor;
            divisor = remainder;
            remainder = nextRemainder;
            factor = nextFactor;
            nextFactor = following;
        }
        return b % divisor == 0
                ? OptionalInt.of(Math.floorMod(factor * (b / divisor), d / divisor))
                : OptionalInt.empty();
    }

    /** The number nearest to 0 with this residue. Of two, it is the positive one. */
    public static long nearestZero(long value, long modulus) {
        long reduced = Math.floorMod(value, modulus);
        return 2 * reduced > modulus ? reduced - modulus : reduced;
    }
}
