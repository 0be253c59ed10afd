/** Source text to syntax trees. It knows nothing of later phases. */
@Internal
@NullMarked
package dev.lpc.syntax;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
