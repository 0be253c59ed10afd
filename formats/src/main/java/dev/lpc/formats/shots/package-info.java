/** The formats in which shots are written. Those that Stim has are the same byte for byte. */
@Internal
@NullMarked
package dev.lpc.formats.shots;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
