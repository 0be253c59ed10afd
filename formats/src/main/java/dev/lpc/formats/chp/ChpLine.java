package dev.lpc.formats.chp;

import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.List;

/** A line that applies an operation: {@code NAME QUDIT [QUDIT] [key=value ...]}.  */
record ChpLine(ChpGate gate, Piece name, List<Integer> qudits, ChpParameters parameters) {
    /** @param width the stated number of qudits, from whose end a negative number counts, or 0 */
    static ChpLine parse(ChpParameters parameters, int width) {
        List<Piece> words = parameters.words();
        Piece name = words.get(0);
        ChpGate gate = ChpGate.find(name);
        if (gate == null) {
            throw ChpGate.unknown(name);
        }
        List<Integer> qudits = new ArrayList<>(2);
        for (Piece word : words.subList(1, words.size())) {
            int back = word.text().startsWith("-")
                    ? word.line().piece(word.start() + 1, word.end()).natural()
                    : 0;
            int qudit = back > 0 ? width - back : word.natural();
            if (qudit < 0) {
                throw word.expected("a qudit number", "sdim has no powers, and qudits count from 0. " + example(gate));
            }
            if (qudits.size() == gate.arity()) {
                throw word.refusal(Kind.SYNTAX, actsOn(gate, name), example(gate));
            }
            qudits.add(qudit);
        }
        if (qudits.size() < gate.arity()) {
            throw name.line()
                    .code()
                    .after()
                    .refusal(
                            Kind.SYNTAX,
                            actsOn(gate, name),
                            example(gate) + " If this is the last line, the file may be cut off.");
        }
        return new ChpLine(gate, name, qudits, parameters);
    }

    int first() {
        return qudits.get(0);
    }

    int second() {
        return qudits.size() == 2 ? qudits.get(1) : Operation.NONE;
    }

    /** Whether these words are a known name and its qudits, and nothing else. */
    static boolean isPlain(List<Piece> words) {
        ChpGate gate = words.isEmpty() ? null : ChpGate.find(words.get(0));
        return gate != null
                && gate.arity() > 0
                && words.size() == 1 + gate.arity()
                && words.stream().skip(1).allMatch(word -> word.natural() >= 0);
    }

    private static String actsOn(ChpGate gate, Piece name) {
        return name.quoted() + " acts on "
                + List.of("no qudit", "one qudit", "two qudits").get(gate.arity());
    }

    private static String example(ChpGate gate) {
        return "Write one gate a line, like `" + gate
                + List.of("", " 0", " 0 1").get(gate.arity()) + "`.";
    }
}
