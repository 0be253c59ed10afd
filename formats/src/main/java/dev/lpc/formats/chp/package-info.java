/** The {@code .chp} circuits of the simulator sdim. */
@Internal
@NullMarked
package dev.lpc.formats.chp;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
