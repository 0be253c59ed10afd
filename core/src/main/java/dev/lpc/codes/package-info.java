/** Stabilizer codes in any dimension, their syndrome circuits and their logical gates. */
@Internal
@NullMarked
package dev.lpc.codes;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
