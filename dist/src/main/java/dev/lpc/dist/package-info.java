/** Writes the shell completion for the archive. It runs during the build and is not part of the product. */
@Internal
@NullMarked
package dev.lpc.dist;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
