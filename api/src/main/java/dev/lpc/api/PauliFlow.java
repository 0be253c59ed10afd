package dev.lpc.api;

import dev.lpc.algebra.Pauli;
import dev.lpc.process.flow.Flow;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a process does to one Pauli: if {@link #before()} was ζ^a, then {@link #after()} is ζ^(a + form). The form is the
 * {@link #constant()} plus multiples of outcomes. Immutable.
 */
public final class PauliFlow {
    private final Flow flow;
    private final int qudits;

    PauliFlow(Flow flow, int qudits) {
        this.flow = flow;
        this.qudits = qudits;
    }

    /** The Pauli before the process. It is the identity for a Pauli that the process prepares. */
    public Pauli before() {
        return flow.before().toPauli(qudits);
    }

    /** The Pauli after the process. It is the identity for a Pauli that the process measures. */
    public Pauli after() {
        return flow.after().toPauli(qudits);
    }

    /** The multiple of each outcome that is in the form. Outcomes count from 0 in time order. */
    public SortedMap<Long, Integer> coefficients() {
        SortedMap<Long, Integer> coefficients = new TreeMap<>();
        flow.sum()
                .collected(flow.before().dimension())
                .terms()
                .forEach(term -> coefficients.put(term.index(), term.coefficient()));
        return Collections.unmodifiableSortedMap(coefficients);
    }

    /** The part of the form that no outcome changes, in 0 … d-1. */
    public int constant() {
        return flow.constant();
    }

    /** The form as {@code lpc flows --of} prints it, such as {@code m0 + 2*m1 + 1}. It names any sweep bits too. */
    public String form() {
        return flow.form();
    }

    /** The line that {@code lpc flows} prints. */
    @Override
    public String toString() {
        return flow.toString();
    }
}
