/**
 * Word-parallel arithmetic on vectors over Z_d, and on Paulis kept as τ^t X^x Z^z.
 *
 * <p>Nothing here checks its arguments: the public types of {@code dev.lpc.algebra} do.
 */
@Internal
@NullMarked
package dev.lpc.algebra.kernel;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
