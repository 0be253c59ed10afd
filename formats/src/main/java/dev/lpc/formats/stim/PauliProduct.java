package dev.lpc.formats.stim;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A target such as {@code X0*!Y2}, multiplied out to a sign and one letter a qubit. */
final class PauliProduct {
    /** In this order, the product of two letters is the exclusive or of their positions. */
    private static final String LETTERS = "IXYZ";

    private final StimTargets targets;
    private final Map<Integer, Integer> letters = new TreeMap<>();
    private int powerOfI;

    PauliProduct(StimTargets targets) {
        this.targets = targets;
    }

    /** {@code factor ('*' factor)*} */
    SparsePauli readHermitian(StimScanner scanner) {
        Piece first = scanner.target();
        Piece last = first;
        multiply(first);
        while (scanner.take('*')) {
            last = scanner.target();
            multiply(last);
        }
        if (powerOfI % 2 != 0) {
            throw first.line()
                    .piece(first.start(), last.end())
                    .refusal(
                            Kind.NOT_CLIFFORD,
                            "this product of Paulis is not Hermitian",
                            "Its factors on the same qubit leave a phase of i. Name each qubit once.");
        }
        return pauli();
    }

    /** {@code '!'? ('X' | 'Y' | 'Z') qubit} */
    void multiply(Piece factor) {
        String text = factor.text();
        int at = text.startsWith("!") ? 1 : 0;
        char letter = at < text.length() ? Character.toUpperCase(text.charAt(at)) : 'I';
        if (LETTERS.indexOf(letter) < 1) {
            throw factor.expected("a Pauli target", "Write products like `X0*!Y2 Z1`.");
        }
        multiply(letter, targets.qubit(factor.line().piece(factor.start() + at + 1, factor.end())), at == 1);
    }

    /** Multiplies by X, Y or Z on a qubit. */
    void multiply(char name, int qubit, boolean isNegated) {
        int letter = LETTERS.indexOf(name);
        int before = letters.getOrDefault(qubit, 0);
        powerOfI += isNegated ? 2 : 0;
        if (before != 0 && before != letter) {
            // XY = iZ, YZ = iX and ZX = iY.
            powerOfI += letter == before % 3 + 1 ? 1 : 3;
        }
        powerOfI %= 4;
        letters.put(qubit, before ^ letter);
    }

    /** The product, without a factor of i. */
    SparsePauli pauli() {
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        letters.forEach((qubit, letter) -> factors.add(SparsePauli.OnQudit.ofLetter(qubit, letter)));
        return new SparsePauli(Dimension.QUBIT, powerOfI / 2, factors);
    }
}
