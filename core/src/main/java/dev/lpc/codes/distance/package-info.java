/** The distance of a stabilizer code, and light logical operators. */
@Internal
@NullMarked
package dev.lpc.codes.distance;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
