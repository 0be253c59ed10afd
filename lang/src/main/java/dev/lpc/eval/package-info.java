/**
 * Evaluates core terms. Each definition is translated once to a tree of executable nodes, which work on sparse Paulis
 * and build a Clifford from its body's values on the basis.
 *
 * <p>A process is a value that runs later, in a {@code ProcessRun}, so each use of it has fresh outcomes. An outcome is
 * a sum of positions in that run's record, and nothing can look into it. So one run gives the whole circuit.
 */
@Internal
@NullMarked
package dev.lpc.eval;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
