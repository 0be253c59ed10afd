package dev.lpc.api;

import dev.lpc.Internal;

/**
 * The differences that a comparison sets aside.
 *
 * @param phases a Pauli at the end
 * @param permutation the order of the outputs
 * @param outcomes what a process records
 * @param width idle qudits at the end of the wider one
 * @hidden
 */
@Internal
public record Tolerance(boolean phases, boolean permutation, boolean outcomes, boolean width) {
    static final Tolerance NONE = new Tolerance(false, false, false, false);
    static final Tolerance OUTCOMES = new Tolerance(false, false, true, false);
}
