/**
 * The fewest faults that change an observable and no detector.
 *
 * <p>{@code FaultModel} lists what each noise step can do. A depolarizing step or a misread outcome is the span of a few
 * generators, so its cases need not be listed, whatever d is. Detectors and observables that one generator shifts together
 * form a {@code FaultSector}, such as the X or the Z half of a CSS experiment. Leaving out the other sectors' detectors can
 * only lower the distance, so the least of the sectors' lower bounds holds for the whole. If a listed case reaches across
 * sectors, the whole is searched as one more. Each sector is narrowed in turns:
 *
 * <ul>
 *   <li>{@code FaultGraph} gives both bounds if every generator shifts at most two detectors, and else an upper bound.
 *   <li>{@code FaultElimination} gives an upper bound by random information sets, or shows that no set exists.
 *   <li>{@code FaultClusters} gives both bounds if the cases are few enough to list.
 * </ul>
 *
 * <p>Every upper bound passes through {@code LightestFaults}, which checks the set against the whole model. Work is bounded
 * by counts of steps, so every machine gives the same answer.
 */
@Internal
@NullMarked
package dev.lpc.process.distance;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
