/** What a search for an encoder is given, and what it must return. */
@Internal
@NullMarked
package dev.lpc.codes.encoding.problem;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
