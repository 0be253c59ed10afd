/**
 * OpenQASM 2 and 3.
 *
 * <p>{@code QasmInterpreter} runs each top-level statement as soon as it is parsed, so a long file is never held.
 * Classical values have the specification's types exactly. One that is known only at run time, or that lpc does not
 * compute, is an error only once the circuit depends on it. A gate with its angles and modifiers is a {@code QasmGate},
 * which is multiplied out only if its parts are not Cliffords. {@code QasmBudget} counts all work, and is where an
 * interrupt takes effect.
 *
 * <p>In a process, a measured bit is a polynomial in outcomes mod 2. Both parts of an {@code if} on one are run, and must
 * differ by Paulis, whose powers are again polynomials. These add up over a run of {@code if}s, and become feedback once
 * they are linear.
 */
@Internal
@NullMarked
package dev.lpc.formats.qasm;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
