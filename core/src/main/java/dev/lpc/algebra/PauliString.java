package dev.lpc.algebra;

import dev.lpc.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A Pauli's text, read but not yet given a width. {@link Pauli#parse(Dimension, String)} has the grammar.
 *
 * @hidden
 */
@Internal
public final class PauliString {
    private static final int WIDEST_READABLE = 40;

    private final Dimension dimension;
    private final int phase;
    private final boolean sparse;
    private final int qudits;
    private final int[] factors;

    /** Takes over {@code factors}, which lists qudit, x and z for each item. */
    PauliString(Dimension dimension, int phase, boolean sparse, int qudits, int[] factors) {
        this.dimension = dimension;
        this.phase = phase;
        this.sparse = sparse;
        this.qudits = qudits;
        this.factors = factors;
    }

    /**
     * Reads the whole text, which may have blanks around it.
     *
     * @throws PauliSyntaxException if it is not a Pauli string
     */
    public static PauliString parse(Dimension dimension, CharSequence text) {
        return parse(dimension, text, 0);
    }

    /** The same, for a text whose first qudit has another number than 0. */
    public static PauliString parse(Dimension dimension, CharSequence text, int firstQudit) {
        return new PauliParser(dimension, text.toString(), firstQudit).string();
    }

    /** Whether the items carry qudit numbers, so that the string fits any width from {@link #qudits()} up. */
    public boolean isSparse() {
        return sparse;
    }

    /** The width of a dense string, or the least width of a sparse one. */
    public int qudits() {
        return qudits;
    }

    /**
     * The Pauli on {@code width} qudits.
     *
     * @throws IllegalArgumentException if the string does not fit that width
     */
    public Pauli toPauli(int width) {
        if (!sparse || width < qudits) {
            Require.qudits(width, qudits);
        }
        Pauli.Builder pauli = Pauli.builder(dimension, width).phase(phase);
        for (int i = 0; i < factors.length; i += 3) {
            pauli.set(factors[i], factors[i + 1], factors[i + 2]);
        }
        return pauli.build();
    }

    /** The Pauli without a width. */
    public SparsePauli toSparse() {
        List<SparsePauli.OnQudit> items = new ArrayList<>();
        for (int i = 0; i < factors.length; i += 3) {
            items.add(new SparsePauli.OnQudit(factors[i], factors[i + 1], factors[i + 2]));
        }
        return new SparsePauli(dimension, phase, items);
    }

    /** The sparse form, such as {@code X0*Z3^2}, with a phase only if it is not 1. The identity is {@code I0}. */
    public static String sparse(Pauli pauli) {
        return sparse(SparsePauli.of(pauli));
    }

    static String sparse(SparsePauli pauli) {
        StringJoiner items = new StringJoiner("*").setEmptyValue("I0");
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            items.add(symbol(factor.x(), factor.z()) + factor.qudit() + exponent(factor.x(), factor.z()));
        }
        return phasePrefix(pauli.dimension(), pauli.phase(), "") + items;
    }

    /** The dense string, unless the Pauli is so wide that the sparse one is easier to read. */
    public static String readable(Pauli pauli) {
        return pauli.qudits() <= WIDEST_READABLE ? dense(pauli) : sparse(pauli);
    }

    static String dense(Pauli pauli) {
        StringBuilder text = new StringBuilder(phasePrefix(pauli.dimension(), pauli.phase(), "+"));
        boolean spaced = pauli.dimension().value() > 2;
        for (int qudit = 0; qudit < pauli.qudits(); qudit++) {
            if (spaced && qudit > 0) {
                text.append(' ');
            }
            int x = pauli.x(qudit);
            int z = pauli.z(qudit);
            text.append(symbol(x, z)).append(exponent(x, z));
        }
        return text.toString();
    }

    private static String phasePrefix(Dimension dimension, int r, String qubitPlus) {
        if (dimension.value() == 2) {
            return r == 0 ? qubitPlus : "-";
        }
        return r == 0 ? "" : "<" + r + "> ";
    }

    private static String symbol(int x, int z) {
        if (x == 0) {
            return z == 0 ? "I" : "Z";
        }
        if (z == 0) {
            return "X";
        }
        return x == 1 && z == 1 ? "Y" : "[" + x + "," + z + "]";
    }

    private static String exponent(int x, int z) {
        return (x == 0 || z == 0) && x + z > 1 ? "^" + (x + z) : "";
    }
}
