/** The {@code circuit} format: one gate a line, in any dimension. */
@Internal
@NullMarked
package dev.lpc.formats.circuit;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
