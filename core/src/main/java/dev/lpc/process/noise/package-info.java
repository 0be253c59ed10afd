/** Standard noise models, which add noise to a process layer by layer. */
@Internal
@NullMarked
package dev.lpc.process.noise;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
