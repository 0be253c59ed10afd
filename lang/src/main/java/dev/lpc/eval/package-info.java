/**
 * Evaluates core terms. Each definition is translated once to a tree of executable nodes, which work on sparse Paulis
 * and build a Clifford from its body's values on the basis.
 */
@Internal
@NullMarked
package dev.lpc.eval;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
