package dev.lpc.formats.spi;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.math.BigDecimal;

/** Probabilities and coordinates as the {@code circuit} and Stim formats have them. */
public final class WrittenNumbers {
    /** How far rounding may take a sum of probabilities above 1. Stim allows as much. */
    private static final double SLACK = 1e-7;

    private WrittenNumbers() {}

    /** Whether a piece is a number such as {@code -2}, {@code .5} or {@code 1e-3}. */
    public static boolean isDecimal(Piece piece) {
        String text = piece.line().text();
        int start = afterSign(text, piece.start(), piece.end());
        int point = afterDigits(text, start, piece.end());
        boolean hasPoint = point < piece.end() && text.charAt(point) == '.';
        int end = hasPoint ? afterDigits(text, point + 1, piece.end()) : point;
        if (end - start == (hasPoint ? 1 : 0)) return false;
        if (end == piece.end()) return true;
        int exponent = afterSign(text, end + 1, piece.end());
        return Character.toLowerCase(text.charAt(end)) == 'e'
                && exponent < piece.end()
                && afterDigits(text, exponent, piece.end()) == piece.end();
    }

    private static int afterSign(String text, int from, int end) {
        return from < end && (text.charAt(from) == '-' || text.charAt(from) == '+') ? from + 1 : from;
    }

    private static int afterDigits(String text, int from, int end) {
        int at = from;
        while (at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9') at++;
        return at;
    }

    /** The value of a decimal, which must be finite. */
    public static double value(Piece piece) {
        int natural = piece.natural();
        if (natural >= 0 && natural < Integer.MAX_VALUE) return natural;
        if (!isDecimal(piece)) throw piece.expected("a number", "Write it like `2`, `0.25` or `1e-3`.");
        double value = Double.parseDouble(piece.text());
        if (Double.isInfinite(value)) {
            throw piece.refusal(Kind.RANGE, piece.quoted() + " is too large", "A number must be below 1.8e308.");
        }
        // The sum turns -0.0 into 0.0, which it would not equal in a list.
        return value + 0.0;
    }

    /** The value that is written at a place, if it is from 0 to 1. */
    public static double probability(double value, Piece place) {
        if (value >= 0 && value <= 1) return value;
        throw place.refusal(Kind.RANGE, place.quoted() + " is not a probability", "Give a number from 0 to 1.");
    }

    /** Refuses cases that exclude each other and are more than certain together. */
    public static void requireTotal(double total, Piece place) {
        if (total <= 1 + SLACK) return;
        throw place.refusal(
                Kind.RANGE,
                "these probabilities add up to " + text(Math.round(total * 1e9) / 1e9),
                "At most one of the cases occurs, so they may add up to 1 at most.");
    }

    /** A short decimal that reads back as the same number. */
    public static String text(double value) {
        if (value == (int) value) return Integer.toString((int) value);
        String plain = Double.toString(value);
        if (plain.indexOf('E') < 0) return plain;
        BigDecimal decimal = new BigDecimal(plain).stripTrailingZeros();
        return decimal.toString().replace("E+", "e").replace('E', 'e');
    }
}
