/** The standard layout of programs. */
@Internal
@NullMarked
package dev.lpc.layout;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
