package dev.lpc.formats.spi;

import dev.lpc.circuit.Operation;

/** The usual names of the gates on qubits, for the writers of formats that have no powers. */
public enum QubitGate {
    X,
    Z,
    H,
    S,
    S_DAG,
    CX,
    CZ,
    SWAP;

    /** The gate that an operation of a qubit circuit is. Its power is reduced there, so only S has one above 1. */
    public static QubitGate of(Operation operation) {
        return switch (operation.gate()) {
            case X -> X;
            case Z -> Z;
            case F -> H;
            case S ->
                switch (operation.power()) {
                    case 1 -> S;
                    case 2 -> Z;
                    default -> S_DAG;
                };
            case SUM -> CX;
            case CZ -> CZ;
            case SWAP -> SWAP;
        };
    }

    public boolean isTwoQubit() {
        return this == CX || this == CZ || this == SWAP;
    }
}
