package dev.lpc.circuit;

/**
 * A power of a gate on its qudits, as read from a {@link Circuit}.
 *
 * @param power at least 1 and less than the gate's {@linkplain Gate#order order}
 * @param first the only qudit, or the control of {@code SUM}
 * @param second the other qudit, or {@link #NONE} for a one-qudit gate
 */
public record Operation(Gate gate, int power, int first, int second) {
    /** The second qudit of a one-qudit gate. */
    public static final int NONE = -1;

    /** The operation as a line of the circuit format, such as {@code SUM^2 0 1}. */
    @Override
    public String toString() {
        return gate + (power == 1 ? "" : "^" + power) + " " + first + (second == NONE ? "" : " " + second);
    }
}
