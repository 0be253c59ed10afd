/** Cirq's JSON. */
@Internal
@NullMarked
package dev.lpc.formats.cirq;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
