/** Programs on disk: the files that they import and load. */
@Internal
@NullMarked
package dev.lpc.files;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
