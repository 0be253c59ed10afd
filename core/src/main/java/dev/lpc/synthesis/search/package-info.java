/** What every search shares: its settings, its randomness and its threads. */
@Internal
@NullMarked
package dev.lpc.synthesis.search;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
