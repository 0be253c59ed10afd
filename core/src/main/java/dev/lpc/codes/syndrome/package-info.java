/** The circuit that copies a code's syndrome onto ancillas. */
@Internal
@NullMarked
package dev.lpc.codes.syndrome;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
