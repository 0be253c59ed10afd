/** Synthesis for a device that has two-qudit gates only on the edges of a graph. */
@Internal
@NullMarked
package dev.lpc.synthesis.device;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
