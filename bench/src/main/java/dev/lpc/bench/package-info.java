/** Measures lpc on the benchmark files and compares it with other tools. */
@Internal
@NullMarked
package dev.lpc.bench;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
