/** The {@code tableau} format: a Clifford as the images of Paulis. */
@Internal
@NullMarked
package dev.lpc.formats.tableau;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
