package dev.lpc.synthesis.qudit;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.OptionalInt;
import java.util.stream.LongStream;

/** The arithmetic of {@link Plane} on letters packed in one number, for inner loops. The letter I is 0. */
sealed class Alphabet permits TabulatedAlphabet {
    /** What {@link #divide} returns if there is no quotient. */
    static final long NONE = -1;

    /** The shape of a block is its rank, plus {@link #PRIMITIVE} if its content is 1. */
    static final int ZERO = 0;

    /** Both letters are multiples of one letter. */
    static final int FLAT = 1;

    static final int FULL = 2;
    static final int PRIMITIVE = 4;
    static final int SHAPES = 8;

    /** Up to this dimension every direction is tried. */
    private static final int SMALL = 9;

    private final Plane plane;
    private final int d;
    private final int bits;
    private final long[] directions;

    Alphabet(Dimension dimension, int bits) {
        this.plane = new Plane(dimension);
        this.d = dimension.value();
        this.bits = bits;
        this.directions = d <= SMALL ? allDirections() : new long[] {code(1, 0), code(0, 1), code(1, 1)};
    }

    static Alphabet of(Dimension dimension) {
        return dimension.value() <= TabulatedAlphabet.LARGEST
                ? new TabulatedAlphabet(dimension)
                : new Alphabet(dimension, Integer.SIZE);
    }

    private long[] allDirections() {
        LongStream.Builder found = LongStream.builder();
        boolean[] seen = new boolean[d * d];
        for (int i = 1; i < d * d; i++) {
            Letter p = new Letter(i / d, i % d);
            if (!seen[i] && plane.content(p) == 1) {
                found.add(code(p));
                for (int k = 1; k < d; k++) {
                    Letter multiple = plane.scale(k, p);
                    seen[multiple.x() * d + multiple.z()] = true;
                }
            }
        }
        return found.build().toArray();
    }

    final Plane plane() {
        return plane;
    }

    /** Letters of content 1, no two proportional: all of them, or a few if d is large. Not to be changed. */
    final long[] directions() {
        return directions;
    }

    final boolean hasAllDirections() {
        return d <= SMALL;
    }

    final long code(Letter p) {
        return code(p.x(), p.z());
    }

    final long code(int x, int z) {
        return (long) x << bits | z;
    }

    final Letter letter(long p) {
        return new Letter(x(p), z(p));
    }

    private int x(long p) {
        return (int) (p >>> bits);
    }

    private int z(long p) {
        return (int) (p & ((1L << bits) - 1));
    }

    final int negate(int k) {
        return k == 0 ? 0 : d - k;
    }

    /** What X becomes under a block's adjugate, which is the transposed block of the inverse matrix. */
    final long adjugateOfX(long ofX, long ofZ) {
        return code(z(ofZ), negate(z(ofX)));
    }

    final long adjugateOfZ(long ofX, long ofZ) {
        return code(negate(x(ofZ)), x(ofX));
    }

    /** The image of a letter under the block with these two letters. */
    final long apply(long ofX, long ofZ, long p) {
        return plus(plus(0, x(p), ofX), z(p), ofZ);
    }

    int omega(long p, long q) {
        return plane.reduce((long) z(p) * x(q) - (long) x(p) * z(q));
    }

    /** {@code p + k u}. */
    long plus(long p, int k, long u) {
        return k == 0 ? p : code(plane.reduce(x(p) + (long) k * x(u)), plane.reduce(z(p) + (long) k * z(u)));
    }

    /** A letter v with {@code k v = p}, or {@link #NONE}. */
    long divide(long p, int k) {
        OptionalInt x = plane.solve(k, x(p));
        OptionalInt z = plane.solve(k, z(p));
        return x.isPresent() && z.isPresent() ? code(x.getAsInt(), z.getAsInt()) : NONE;
    }

    int shape(long ofX, long ofZ) {
        if ((ofX | ofZ) == 0) {
            return ZERO;
        }
        int content = Integers.gcd(Integers.gcd(Integers.gcd(plane.content(x(ofX)), z(ofX)), x(ofZ)), z(ofZ));
        // Determinant 0 is not enough in a ring: twice the identity has it at d = 4.
        long determinant = (long) x(ofX) * z(ofZ) - (long) z(ofX) * x(ofZ);
        return (determinant % ((long) d * content) == 0 ? FLAT : FULL) | (content == 1 ? PRIMITIVE : 0);
    }
}
