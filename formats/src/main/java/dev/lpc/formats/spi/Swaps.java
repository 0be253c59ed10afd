package dev.lpc.formats.spi;

import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import java.util.List;

/** SWAP, for the writers of formats that lack it. */
public final class Swaps {
    private Swaps() {}

    /** A SWAP as other gates. Three sums take |a,b> to |-b,a>, and F² takes the sign away, which qubits do not need. */
    public static List<Operation> asSums(Operation swap, Dimension dimension) {
        Operation forth = new Operation(Gate.SUM, 1, swap.first(), swap.second());
        Operation back = new Operation(Gate.SUM, dimension.value() - 1, swap.second(), swap.first());
        return dimension.value() == 2
                ? List.of(forth, back, forth)
                : List.of(forth, back, forth, new Operation(Gate.F, 2, swap.first(), Operation.NONE));
    }
}
