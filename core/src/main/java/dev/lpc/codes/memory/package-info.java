/**
 * Memory experiments: a logical state is prepared, its syndrome is measured for some rounds, and it is read out.
 *
 * <p>{@code SyndromeRound} gives gates to a schedule's layers. {@code Readout} says what is measured at the end, and so
 * what is prepared at the start. That is a product basis if the code is CSS up to one-qudit gates. In another code, a
 * product basis shows too few stabilizers to protect the readout: none at all in the five-qudit code. There the
 * generators and the logical operators are measured as whole Paulis, without noise, before the rounds and after them.
 */
@Internal
@NullMarked
package dev.lpc.codes.memory;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
