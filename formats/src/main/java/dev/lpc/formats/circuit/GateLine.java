package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.List;

/**
 * A line that applies a gate: {@code NAME [^ POWER] QUDIT [QUDIT]}. A one-qudit gate has its qudit twice.
 *
 * @param hasCondition whether the line goes on with {@code if}
 */
record GateLine(int power, Piece first, Piece second, boolean hasCondition) {
    /** Reads what follows a piece, which is the gate's name or its tag. */
    static GateLine parse(Gate gate, Piece after, Dimension dimension) {
        List<Piece> words = after.line().wordsFrom(after.end());
        boolean raised = !words.isEmpty() && words.get(0).is("^");
        int power = raised ? power(wordAt(words, 1, after), gate, dimension) : 1;
        int next = raised ? 2 : 0;
        Piece first = qudit(wordAt(words, next, after), gate);
        Piece second = gate.arity() == 2 ? qudit(wordAt(words, next + 1, after), gate) : first;
        boolean goesOn = words.size() > next + gate.arity();
        if (goesOn && !(words.get(next + gate.arity()).is("if") && (gate == Gate.X || gate == Gate.Z))) {
            throw surplus(words.get(next + gate.arity()), gate);
        }
        return new GateLine(power, first, second, goesOn);
    }

    /** An integer of any length, reduced mod the gate's order. */
    private static int power(Piece word, Gate gate, Dimension dimension) {
        String text = word.text();
        boolean negative = text.startsWith("-") || text.startsWith("\u2212");
        int digits = negative || text.startsWith("+") ? 1 : 0;
        if (word.line().piece(word.start() + digits, word.end()).natural() < 0) {
            throw word.expected("an integer power", "Write a power like `" + gate + "^-1 " + qudits(gate) + "`.");
        }
        long power = 0;
        for (int i = digits; i < text.length(); i++) {
            power = (10 * power + text.charAt(i) - '0') % gate.order(dimension);
        }
        return (int) (negative ? -power : power);
    }

    private static Piece qudit(Piece word, Gate gate) {
        if (word.natural() >= 0) {
            return word;
        }
        if (word.isEmpty()) {
            throw word.refusal(Kind.SYNTAX, actsOn(gate), "Write it like " + example(gate) + ".");
        }
        throw word.expected(
                "a qudit number", "Qudits count from 0, and only blanks separate them, as in " + example(gate) + ".");
    }

    private static DiagnosticException surplus(Piece word, Gate gate) {
        if (word.is("if")) {
            return word.refusal(
                    Kind.SYNTAX,
                    "`" + gate + "` cannot depend on an outcome",
                    "Feedback applies a Pauli, as in `X 0 if m3` or `CORRECT X0*Z1 if m3`.");
        }
        if (word.natural() >= 0) {
            return word.refusal(Kind.SYNTAX, actsOn(gate), "Write one gate a line, like " + example(gate) + ".");
        }
        return word.expected("the end of the line", "Write one gate a line. A comment starts with `#`.");
    }

    private static Piece wordAt(List<Piece> words, int index, Piece before) {
        return index < words.size()
                ? words.get(index)
                : (words.isEmpty() ? before : words.get(words.size() - 1)).after();
    }

    private static String actsOn(Gate gate) {
        return "`" + gate + "` acts on " + (gate.arity() == 1 ? "one qudit" : "two qudits");
    }

    private static String example(Gate gate) {
        return "`" + gate + " " + qudits(gate) + "`";
    }

    private static String qudits(Gate gate) {
        return gate.arity() == 1 ? "0" : "0 1";
    }
}
