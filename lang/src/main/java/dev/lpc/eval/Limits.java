package dev.lpc.eval;

/**
 * What one evaluation may use before it ends with a {@code limit} error.
 *
 * @param steps work, where a factor of {@code star} is one step, a call four, and a large Pauli or tableau more
 * @param depth calls that wait for a result; a tail call does not wait
 * @param qudits the width of a Pauli or Clifford
 */
public record Limits(long steps, int depth, int qudits) {
    public static final Limits DEFAULT = new Limits(200_000_000, 500_000, 65_536);
}
