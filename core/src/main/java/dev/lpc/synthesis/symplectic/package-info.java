/** A Clifford without its phases, and the one kind of move that reduces it. */
@Internal
@NullMarked
package dev.lpc.synthesis.symplectic;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
