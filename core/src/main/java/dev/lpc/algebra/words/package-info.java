/**
 * Searches for light words of a linear code over Z_d with sparse checks. A word violates no check, and it is logical if
 * it fails some test. The distances of stabilizer codes and of circuits both rest on these.
 */
@Internal
@NullMarked
package dev.lpc.algebra.words;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
