package dev.lpc.synthesis.options;

/** The two-qudit gates that a circuit may use, with any power. The choice changes only the one-qudit gates. */
public enum Entangler {
    /** SUM and CZ, whichever needs fewer one-qudit gates. */
    ANY,
    /** Only SUM, which is CNOT on qubits. */
    SUM,
    /** Only CZ. */
    CZ
}
