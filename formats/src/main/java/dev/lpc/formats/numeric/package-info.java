/** Small dense matrices, for formats that give a gate by angles or entries, and the Cliffords that they stand for. */
@Internal
@NullMarked
package dev.lpc.formats.numeric;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
