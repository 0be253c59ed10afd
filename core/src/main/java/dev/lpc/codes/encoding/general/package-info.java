/** Encoders for any code in any dimension, by elimination and rollouts. */
@Internal
@NullMarked
package dev.lpc.codes.encoding.general;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
