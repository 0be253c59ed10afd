/** Encoders of CSS qubit codes, found as column additions on light X checks and Z checks. */
@Internal
@NullMarked
package dev.lpc.codes.encoding.css;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
