/** Measures lpc's time and memory, beside Stim's time and with JMH. */
@Internal
@NullMarked
package dev.lpc.bench.speed;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
