/** Optimal circuits on a few qubits, by searches that are run when needed. */
@Internal
@NullMarked
package dev.lpc.synthesis.exact;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
