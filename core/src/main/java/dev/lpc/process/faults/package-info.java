/**
 * What a fault at any place of a process does to its detectors and observables, or to its outcomes.
 *
 * <p>A Pauli that is put into a process shifts each later outcome by an amount that is linear in the Pauli. So {@link
 * dev.lpc.process.faults.BackwardSweep} needs only the shifts by X and Z on each qudit, and by each outcome that a later
 * step reads. It needs no phases, and no case for a composite dimension.
 *
 * <p>After a measurement of P, a random power of P changes no state. The same holds for Z after a reset and at the start.
 * These powers are all the randomness that a process without noise has, so a sum is fixed just if none of them shifts it.
 */
@Internal
@NullMarked
package dev.lpc.process.faults;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
