/** Whether two Cliffords are the same, and if not, where they differ and what would make them so. */
@Internal
@NullMarked
package dev.lpc.equivalence;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
