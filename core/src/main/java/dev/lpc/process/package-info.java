/**
 * Processes: gates together with the steps that are no unitaries, such as resets and measurements.
 *
 * <p>A reader reports steps to a {@link dev.lpc.process.StepSink} as it meets them, so a pass can follow a file of any
 * length. {@link dev.lpc.process.StepCollector} is the sink that keeps them, and a stored process can
 * be played into any other.
 *
 * <p>A new kind of step is a record in {@link dev.lpc.process.Step} and a method of its visitor. No pass or writer
 * compiles until it handles that method.
 */
@Internal
@NullMarked
package dev.lpc.process;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
