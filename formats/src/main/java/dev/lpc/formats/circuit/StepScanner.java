package dev.lpc.formats.circuit;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import java.util.List;

/** Reads the parts of a step's line from left to right. Blanks may stand between any two. */
final class StepScanner {
    /** The words that start a clause, and so end the Pauli string before them. */
    private static final List<String> CLAUSES = List.of("if", "misread", "as");

    private static final char END = '#';

    private final Line line;
    private final String text;
    private final String hint;
    private int position;

    /** @param example a line of the kind that is read, for hints */
    StepScanner(Piece after, String example) {
        this.line = after.line();
        this.text = line.text();
        this.position = after.end();
        this.hint = "Write the line like `" + example + "`.";
    }

    String hint() {
        return hint;
    }

    /** The next character that is no blank. The end of the line counts as the start of a comment. */
    char peek() {
        while (position < text.length() && Line.isBlank(text.charAt(position))) position++;
        return position < text.length() ? text.charAt(position) : END;
    }

    boolean atEnd() {
        return peek() == END;
    }

    /** Consumes a character if it comes next. */
    boolean take(char expected) {
        boolean found = peek() == expected;
        if (found) position++;
        return found;
    }

    /** Consumes a word if it comes next. */
    boolean take(String keyword) {
        peek();
        boolean found = isWordAt(position, keyword);
        if (found) position += keyword.length();
        return found;
    }

    private boolean isWordAt(int start, String word) {
        int end = start + word.length();
        return text.regionMatches(true, start, word, 0, word.length())
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    }

    void expect(char expected) {
        if (!take(expected)) throw unexpected().expected("`" + expected + "`", hint);
    }

    void expect(String keyword) {
        if (!take(keyword)) throw unexpected().expected("`" + keyword + "`", hint);
    }

    void expectEnd() {
        if (!atEnd()) throw unexpected().expected("the end of the line", hint);
    }

    /** What comes next, up to a blank. It is not consumed. */
    Piece unexpected() {
        peek();
        return line.piece(position, line.skip(position, c -> !Line.isBlank(c) && c != END));
    }

    /** The empty piece where the next part starts. */
    Piece here() {
        peek();
        return line.piece(position, position);
    }

    /** All that was consumed from a piece on. */
    Piece since(Piece start) {
        return line.piece(start.start(), position).trimmed();
    }

    /** The text up to a blank or to punctuation that ends a number. */
    Piece word() {
        peek();
        int start = position;
        while (position < text.length() && " \t#:,{".indexOf(text.charAt(position)) < 0) position++;
        return line.piece(start, position);
    }

    boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** One or more digits, as a number below 2^63. */
    long digits(String what) {
        if (!atDigit()) throw unexpected().expected(what, hint);
        int start = position;
        while (position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9') position++;
        try {
            return Long.parseLong(text, start, position, 10);
        } catch (NumberFormatException tooLarge) {
            Piece number = line.piece(start, position);
            throw number.refusal(Kind.RANGE, number.quoted() + " is too large", "Write a number below 2^63.");
        }
    }

    /** Consumes a lower-case letter, in either case, if it comes next. */
    boolean takeLetter(char letter) {
        return take(letter) || take(Character.toUpperCase(letter));
    }

    /** A decimal or a fraction. */
    double number() {
        Piece word = word();
        int slash = word.text().indexOf('/');
        if (slash < 0) return decimal(word);
        double value = decimal(line.piece(word.start(), word.start() + slash))
                / decimal(line.piece(word.start() + slash + 1, word.end()));
        if (Double.isFinite(value)) return value + 0.0;
        throw word.refusal(Kind.RANGE, word.quoted() + " is not a finite number", "Check its denominator.");
    }

    private double decimal(Piece piece) {
        if (!WrittenNumbers.isDecimal(piece)) throw piece.expected("a number such as `0.25` or `1/4`", hint);
        return WrittenNumbers.value(piece);
    }

    double probability() {
        Piece start = here();
        return WrittenNumbers.probability(number(), since(start));
    }

    /** The text of a Pauli string, which may have blanks in it, and commas in its square brackets. */
    Piece pauliText() {
        Piece start = here();
        for (boolean inBrackets = false; position < text.length(); position++) {
            char c = text.charAt(position);
            if (c == END || (!inBrackets && ",):".indexOf(c) >= 0) || (Line.isBlank(c) && isClauseAt(position + 1)))
                break;
            inBrackets = c == '[' || (inBrackets && c != ']');
        }
        return since(start);
    }

    private boolean isClauseAt(int start) {
        for (String clause : CLAUSES) {
            if (isWordAt(start, clause)) return true;
        }
        return false;
    }

    /** A text in double quotes. */
    String name() {
        peek();
        Piece quoted = Quoting.NAME.find(line, position);
        if (quoted.isEmpty()) throw unexpected().expected("a name in double quotes", "Write it like `as \"c[2]\"`.");
        position = quoted.end();
        return Quoting.NAME.unquote(quoted);
    }
}
