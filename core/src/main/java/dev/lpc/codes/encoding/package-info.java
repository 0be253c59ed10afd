/** Verified encoding circuits for stabilizer codes. */
@Internal
@NullMarked
package dev.lpc.codes.encoding;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
