/** The text of a detector error model. At d = 2 it is Stim's {@code .dem}. */
@Internal
@NullMarked
package dev.lpc.formats.dem;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
