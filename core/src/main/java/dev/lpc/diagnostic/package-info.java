/** Errors and warnings as data that points into source text, and their rendering for a terminal. */
@Internal
@NullMarked
package dev.lpc.diagnostic;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
