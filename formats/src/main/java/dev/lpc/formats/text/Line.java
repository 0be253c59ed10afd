package dev.lpc.formats.text;

import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** One line of a text, without its end. Lines count from 1. */
public record Line(String file, int number, String text) {
    private static final int SHORT_LENGTH = 160;

    /** The characters from {@code start} up to {@code end}. */
    public Piece piece(int start, int end) {
        return new Piece(this, start, end);
    }

    /** What stands before a {@code #} comment, without the blanks around it. */
    public Piece code() {
        int comment = text.indexOf('#');
        return piece(0, comment < 0 ? text.length() : comment).trimmed();
    }

    /** The first run of {@link #code} without a blank. It is empty if the line has no code. */
    public Piece firstWord() {
        Piece code = code();
        return piece(code.start(), Math.min(code.end(), skip(code.start(), c -> !isBlank(c))));
    }

    /** The offset after the run of characters that starts at {@code from} and passes a test. */
    public int skip(int from, IntPredicate test) {
        int end = from;
        while (end < text.length() && test.test(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The words of {@link #code}. Blanks separate them, and {@code ^} is a word of its own. */
    public List<Piece> words() {
        return wordsFrom(0);
    }

    /** The words between an offset and the next {@code #}. */
    public List<Piece> wordsFrom(int offset) {
        List<Piece> words = new ArrayList<>(5);
        int comment = text.indexOf('#', offset);
        int end = comment < 0 ? text.length() : comment;
        int start = skip(offset, Line::isBlank);
        while (start < end) {
            int next = text.charAt(start) == '^' ? start + 1 : skip(start, c -> !isBlank(c) && c != '^' && c != '#');
            words.add(piece(start, next));
            start = skip(next, Line::isBlank);
        }
        return words;
    }

    Line shortened() {
        return text.length() <= SHORT_LENGTH ? this : new Line(file, number, text.substring(0, SHORT_LENGTH) + "...");
    }

    public Span span() {
        return span(0, text.length());
    }

    Span span(int start, int end) {
        return Source.excerpt(file, text, number).span(start, end);
    }

    public static boolean isBlank(int c) {
        return c == ' ' || c == '\t';
    }
}
