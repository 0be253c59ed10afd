/** Stim's circuit format. */
@Internal
@NullMarked
package dev.lpc.formats.stim;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
