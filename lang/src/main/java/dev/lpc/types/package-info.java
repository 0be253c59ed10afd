/** Name resolution, type inference, elaboration to core terms, and the linearity check. */
@Internal
@NullMarked
package dev.lpc.types;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
