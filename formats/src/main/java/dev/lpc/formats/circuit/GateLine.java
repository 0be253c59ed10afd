package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Gate;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.List;

/** A line that applies a gate: {@code NAME [^ POWER] QUDIT [QUDIT]}. A one-qudit gate has its qudit twice. */
record GateLine(Gate gate, long power, Piece first, Piece second) {
    static GateLine parse(List<Piece> words, Dimension dimension) {
        Gate gate = GateNames.find(words.get(0));
        if (gate == null) {
            throw GateNames.unknown(words.get(0));
        }
        boolean raised = words.size() > 1 && words.get(1).is("^");
        long power = raised ? power(wordAt(words, 2), gate, dimension) : 1;
        int next = raised ? 3 : 1;
        Piece first = qudit(wordAt(words, next), gate);
        Piece second = gate.arity() == 2 ? qudit(wordAt(words, next + 1), gate) : first;
        if (words.size() > next + gate.arity()) {
            throw surplus(words.get(next + gate.arity()), gate);
        }
        return new GateLine(gate, power, first, second);
    }

    /** An integer of any length, reduced mod the gate's order. */
    private static long power(Piece word, Gate gate, Dimension dimension) {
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
        return negative ? -power : power;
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
        if (word.natural() >= 0) {
            return word.refusal(Kind.SYNTAX, actsOn(gate), "Write one gate a line, like " + example(gate) + ".");
        }
        return word.expected("the end of the line", "Write one gate a line. A comment starts with `#`.");
    }

    private static Piece wordAt(List<Piece> words, int index) {
        return index < words.size()
                ? words.get(index)
                : words.get(words.size() - 1).after();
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
