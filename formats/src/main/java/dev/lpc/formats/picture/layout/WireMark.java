package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.kernel.Integers;
import java.util.List;

/** What stands on one wire. The exponent is empty for the first power. Neither it nor the letter is a user's text. */
public record WireMark(int wire, Shape shape, String letter, String exponent) {
    public static final String DAGGER = "†";

    public enum Shape {
        BOX,
        DOT,
        PLUS,
        CROSS,
        /** Its letter is what follows the M in a name like MRX. */
        METER,
        RESET,
        FEEDBACK,
        NOISE,
        /** A detector or an observable. */
        CLAIM,
        BARRIER
    }

    WireMark(int wire, Shape shape, String letter) {
        this(wire, shape, letter, "");
    }

    /** One mark for each factor. */
    static List<WireMark> of(SparsePauli pauli, Shape shape) {
        return pauli.factors().stream()
                .map(factor -> of(factor, shape, pauli.dimension()))
                .toList();
    }

    private static WireMark of(SparsePauli.OnQudit factor, Shape shape, Dimension dimension) {
        int x = factor.x();
        int z = factor.z();
        if (x != 0 && z != 0) {
            return new WireMark(factor.qudit(), shape, x == 1 && z == 1 ? "Y" : "[" + x + "," + z + "]");
        }
        long power = Integers.nearestZero(x + z, dimension.value());
        return new WireMark(factor.qudit(), shape, z == 0 ? "X" : "Z", exponent(power));
    }

    static String exponent(long power) {
        return power == 1 ? "" : Long.toString(power);
    }

    /** The letter and its power on one line, such as {@code S^-1} or {@code S†}. */
    public String spelling() {
        return letter + (exponent.isEmpty() || exponent.equals(DAGGER) ? "" : "^") + exponent;
    }
}
