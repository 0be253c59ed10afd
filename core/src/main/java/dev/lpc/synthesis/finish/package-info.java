/** What every method shares: from moves to named gates with exact phases. */
@Internal
@NullMarked
package dev.lpc.synthesis.finish;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
