/**
 * Gates, circuits and their exact simulation, in any dimension.
 *
 * <p>Circuits and operations are immutable and safe to share between threads; builders are not.
 */
@NullMarked
package dev.lpc.circuit;

import org.jspecify.annotations.NullMarked;
