/** A beam search for encoders of qubit codes, CSS or not. */
@Internal
@NullMarked
package dev.lpc.codes.encoding.qubit;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
