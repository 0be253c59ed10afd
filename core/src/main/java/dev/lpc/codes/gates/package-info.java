/** Physical circuits for logical Cliffords. */
@Internal
@NullMarked
package dev.lpc.codes.gates;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
