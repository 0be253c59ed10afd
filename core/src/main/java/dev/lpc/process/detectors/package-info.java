/**
 * Finds the detectors that a process lacks, with no coordinates and no notion of a round.
 *
 * <p>A check is a sum of outcomes that is fixed without noise, and its region is the set of faults that shift it. Which
 * checks are detectors is settled before any is made small, since a small check can hide a logical value.
 *
 * <ol>
 *   <li>{@code UnfoldedRounds} takes the repeats away, and leaves out the middle of long ones.
 *   <li>{@code ShortChecks} brings the checks to minimal-span form, where a logical value stands out by lasting long.
 *   <li>{@code DetectorGroup} takes the shortest that reveal no observable. Where that is close, the distance decides.
 *   <li>{@code LightChecks} looks for generators of that group with small regions, which are what a decoder can match.
 *   <li>{@code UnfoldedRounds} puts them in, and folds the rounds that look alike.
 * </ol>
 *
 * <p>Work is bounded by counts and chance is seeded, so every machine gives the same detectors.
 */
@Internal
@NullMarked
package dev.lpc.process.detectors;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
