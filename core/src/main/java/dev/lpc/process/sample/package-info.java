/**
 * Shots of a process, in any dimension. A shot is one run without noise, plus the shifts by random Paulis.
 *
 * <p>{@link dev.lpc.process.sample.ShotSampler} takes whichever of two methods counts less work for a shot.
 *
 * <ul>
 *   <li>{@link dev.lpc.process.sample.FaultTable} knows what each fault shifts, and draws only the faults that occur. It
 *       needs values that are fixed without noise. Most noise goes to a {@link dev.lpc.process.sample.PoissonGroup}, and
 *       the rest to a slower {@link dev.lpc.process.sample.MechanismGroup}.
 *   <li>{@link dev.lpc.process.sample.FrameProgram} takes a Pauli for each shot through every step, with many shots to a
 *       word. Random outcomes come from a random power of each Pauli that has just been measured.
 * </ul>
 *
 * <p>Shots come in batches whose size depends only on the process. Each batch has a generator of its own, seeded from its
 * number. So a seed gives the same first shots on any number of threads, however many shots follow.
 */
@Internal
@NullMarked
package dev.lpc.process.sample;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
