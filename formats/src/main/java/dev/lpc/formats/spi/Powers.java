package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Operation;

/** How writers show the power of a gate. */
public final class Powers {
    private Powers() {}

    /** Of the equal powers, the one nearest to zero: {@code S^-1} reads better than {@code S^11}. */
    public static long shortest(Operation operation, Dimension dimension) {
        long order = operation.gate().order(dimension);
        return 2L * operation.power() > order ? operation.power() - order : operation.power();
    }
}
