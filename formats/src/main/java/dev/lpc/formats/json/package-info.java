/** JSON values that know their place in a file, and lpc's versioned JSON tableau. */
@Internal
@NullMarked
package dev.lpc.formats.json;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
