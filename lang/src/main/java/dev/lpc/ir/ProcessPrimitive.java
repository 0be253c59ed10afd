package dev.lpc.ir;

/**
 * The operations on processes, outcomes and reals. Those that give a process have the number of its qudits as a last
 * operand, and those without a comment are the prelude's names.
 */
public enum ProcessPrimitive {
    /** A {@code do}. Its operand is a function of {@code ()}, which is called for each run. */
    BLOCK,
    /** A statement, and a lambda from its result to the rest. It occurs only at the end of a {@link #BLOCK}'s function. */
    BIND,
    /** A Clifford as a process. */
    GATE,
    /** The process that is the node's constant, with the list of its outcomes as the result. */
    LOAD,
    /** The same with no result. */
    LOAD_STEPS,
    RETURN,
    MEASURE,
    RESET,
    PREPARE,
    CORRECT,
    NOISE,
    DEPOLARIZE,
    DETECTOR,
    OBSERVABLE,
    TICK,
    ROUNDS,
    WITHIN,
    CORRECTED,
    NOISELESS,
    UNDO,
    TO_CLIFFORD,
    /** The outcome 0. */
    NO_OUTCOME,
    ADD_OUTCOMES,
    /** A scalar times an outcome. */
    SCALE_OUTCOME,
    /** The {@code BigDecimal} that is the node's constant. */
    DECIMAL,
    PI,
    /** An {@code Int} as a {@code Real}. */
    TO_REAL,
    ADD_REALS,
    SUBTRACT_REALS,
    MULTIPLY_REALS,
    DIVIDE_REALS,
    /** A {@code Real} to the power of an {@code Int}. */
    RAISE_REAL,
    /** The {@code Int} -1, 0 or 1, as the first {@code Real} is below, equal to or above the second. */
    COMPARE_REALS
}
