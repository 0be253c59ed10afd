/** Verified encoding circuits for stabilizer codes. */
@NullMarked
package dev.lpc.codes.encoding;

import org.jspecify.annotations.NullMarked;
