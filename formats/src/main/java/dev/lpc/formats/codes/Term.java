package dev.lpc.formats.codes;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.PauliString;
import dev.lpc.algebra.PauliSyntaxException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;

/** A Pauli string as it was written, before the code's width is known. */
record Term(Piece place, PauliString string) {
    private static final String FORMS = "A Pauli is dense, like `XIZ` or `X [1,2] Z^2`, or sparse, like `X0*Z2`.";

    /** Reads a piece of a row, in which the separators of cells and tensor signs count as blanks. */
    static Term parse(Row row, Piece place, Dimension dimension) {
        StringBuilder text = new StringBuilder(row.at(place));
        boolean inItem = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inItem = c == '[' || (inItem && c != ']');
            if (!inItem && ",;|⊗".indexOf(c) >= 0) text.setCharAt(i, ' ');
        }
        try {
            PauliString string = PauliString.parse(dimension, text);
            Bounds.requireCode(dimension, string.qudits(), 0, place.span());
            return new Term(place, string);
        } catch (PauliSyntaxException e) {
            int start = Math.min(place.start() + e.offset(), place.end());
            Piece fault = row.piece(start, Math.min(start + 1, place.end()));
            boolean isQuote = !fault.isEmpty() && "\"'".contains(fault.text());
            if (isQuote)
                throw fault.refusal(Kind.SYNTAX, "this quote has no partner", "Check that nothing is cut off.");
            throw fault.refusal(
                    Kind.SYNTAX, String.valueOf(e.getMessage()), Page.isProse(row.text()) ? Page.TITLE_HINT : FORMS);
        }
    }

    Pauli at(int qudits) {
        return string.toPauli(qudits);
    }
}
