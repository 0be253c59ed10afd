/** Chooses, of all Cliffords that meet some constraints, one with a small circuit. */
@Internal
@NullMarked
package dev.lpc.synthesis.partial;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
