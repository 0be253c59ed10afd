package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.text.Piece;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The qudits of a {@code circuit} file: as many as it states, or else as many as it names. */
final class CircuitRegister {
    private final Dimension dimension;
    private final @Nullable Piece stated;
    private int qudits;

    CircuitRegister(Dimension dimension, @Nullable Piece stated) {
        this.dimension = dimension;
        this.stated = stated;
        if (stated != null) widen(stated.natural(), stated);
    }

    int qudits() {
        return qudits;
    }

    /** The qudit that a number names. */
    int index(Piece number) {
        int index = number.natural();
        include(index, number);
        return index;
    }

    /** Makes room for a qudit that is named at a place. */
    void include(int qudit, Piece place) {
        if (qudit < qudits) return;
        if (stated != null) {
            String name = place.natural() < 0 ? "`" + qudit + "`" : place.quoted();
            throw new DiagnosticException(place.error(Kind.RANGE, "there is no qudit " + name)
                    .withRelated(stated.span(), "the circuit has this many")
                    .withHint(
                            qudits == 0
                                    ? "Raise the number of qudits."
                                    : "Qudits count from 0, so the last one is " + (qudits - 1) + "."));
        }
        widen(qudit + 1L, place);
    }

    private void widen(long width, Piece cause) {
        if (width > ReadOptions.maxWidth(dimension)) throw ReadOptions.tooWide(dimension, cause.span());
        qudits = (int) width;
    }

    /** The input qudits that the words after {@code data} list. */
    List<Integer> inputs(List<Piece> words) {
        BitSet seen = new BitSet();
        for (Piece word : words) {
            if (word.natural() < 0) throw word.expected("a qudit number", "List the input qudits like `data 2 5`.");
            int qudit = index(word);
            if (seen.get(qudit)) {
                throw word.refusal(Kind.RANGE, "qudit " + qudit + " is listed twice", "List each input qudit once.");
            }
            seen.set(qudit);
        }
        return words.stream().map(Piece::natural).toList();
    }
}
