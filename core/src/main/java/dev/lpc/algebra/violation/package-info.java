/** The reasons why no Clifford has some given images, from which readers and the language make their errors. */
@Internal
@NullMarked
package dev.lpc.algebra.violation;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
