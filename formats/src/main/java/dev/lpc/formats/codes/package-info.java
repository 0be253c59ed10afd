/** Reads stabilizer codes as people store them: Pauli strings, check matrices, and pairs of matrices for CSS codes. */
@Internal
@NullMarked
package dev.lpc.formats.codes;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
