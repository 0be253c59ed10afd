package dev.lpc.formats.stim;

import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads the parts of a line, {@code NAME[tag](arguments) targets # comment}, from left to right. */
final class StimScanner {
    private static final char END = '\n';

    private final Line line;
    private final String text;
    private int position;

    StimScanner(Line line) {
        this.line = line;
        this.text = line.text();
    }

    /** Whether only blanks and a comment are left. */
    boolean atEnd() {
        skipBlanks();
        return peek() == END || peek() == '#';
    }

    /** Whether the instruction has another target. */
    boolean hasTarget() {
        return !atEnd() && peek() != '}';
    }

    /** Consumes a character if it comes next, after any blanks. */
    boolean take(char expected) {
        skipBlanks();
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    /** The character that {@link #take} has just consumed. */
    Piece taken() {
        return line.piece(position - 1, position);
    }

    /** An instruction's name. */
    Piece name() {
        Piece name = word();
        if (name.isEmpty()) {
            throw upToBlank().expected("an instruction", "A line looks like `CX 0 1`. `#` starts a comment.");
        }
        return name;
    }

    /** The tag after a name, with its brackets. It is empty if there is none. */
    Piece tag() {
        Piece tag = Quoting.TAG.find(line, position);
        position = tag.end();
        return tag;
    }

    /** The numbers in brackets, if there are any. */
    StimArguments arguments(Piece name) {
        if (!take('(')) return StimArguments.none(name);
        int open = position - 1;
        List<Piece> numbers = new ArrayList<>();
        do {
            numbers.add(number());
        } while (take(','));
        if (!take(')')) throw upToBlank().expected("`,` or `)`", "Write arguments like `(1, 0.5)`.");
        return new StimArguments(name, line.piece(open, position), numbers);
    }

    private Piece number() {
        Piece number = run(c -> !endsWord(c) || c == '.' || c == '-' || c == '+');
        if (number.isEmpty() ? peek() == ',' || peek() == ')' : WrittenNumbers.isDecimal(number)) return number;
        throw number.expected("a number", "Write arguments like `(1, 0.5)`.");
    }

    /** A run of letters, digits and the like. It is empty if a blank or punctuation comes next. */
    Piece word() {
        return run(c -> !endsWord(c));
    }

    /** The text of the next target, which a blank, a comment, a brace or {@code *} ends. */
    Piece target() {
        Piece target = run(c -> !Line.isBlank(c) && c != '#' && c != '}' && c != '*');
        return target.isEmpty() && peek() == '*' ? line.piece(position, position + 1) : target;
    }

    private Piece upToBlank() {
        return line.piece(position, line.skip(position, c -> !Line.isBlank(c)));
    }

    /** Consumes the characters that pass a test, after any blanks. */
    private Piece run(IntPredicate test) {
        skipBlanks();
        int start = position;
        position = line.skip(start, test);
        return line.piece(start, position);
    }

    private void skipBlanks() {
        position = line.skip(position, Line::isBlank);
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : END;
    }

    /** Characters beyond ASCII stay in a word, so that a message about it can name a wrong encoding. */
    private static boolean endsWord(int c) {
        return c < 128 && c != '_' && !Character.isLetterOrDigit(c);
    }
}
