package dev.lpc.process.flow;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.OutcomeSum;
import java.util.StringJoiner;

/**
 * A fact about a process: if {@code before} was ζ^a, then {@code after} is ζ^(a + sum + sweeps + constant).
 *
 * @param sum a sum of the values that are seen, counted from 0
 * @param sweeps a sum whose indices are those of sweep bits
 */
public record Flow(SparsePauli before, SparsePauli after, OutcomeSum sum, OutcomeSum sweeps, int constant) {
    public Flow(SparsePauli before, SparsePauli after, OutcomeSum sum, int constant) {
        this(before, after, sum, OutcomeSum.ZERO, constant);
    }

    /** What the process adds to a, such as {@code m0 + 2*m1 + 1}, {@code sweep[3]} or {@code 0}. */
    public String form() {
        StringJoiner text = new StringJoiner(" + ").setEmptyValue("0");
        if (!sum.terms().isEmpty()) text.add(sum.toString());
        for (OutcomeSum.Summand term : sweeps.terms()) {
            text.add((term.coefficient() == 1 ? "" : term.coefficient() + "*") + "sweep[" + term.index() + "]");
        }
        if (constant != 0) text.add(Integer.toString(constant));
        return text.toString();
    }

    /** Such as {@code X0 -> X2 with 4*m0}, or {@code X0 -> X2} if the form is 0. */
    @Override
    public String toString() {
        String form = form();
        return name(before) + " -> " + name(after) + (form.equals("0") ? "" : " with " + form);
    }

    private static String name(SparsePauli pauli) {
        String text = pauli.toString();
        return pauli.factors().isEmpty() ? text.replace("I0", "I") : text;
    }
}
