/** The table of file formats. Each format lives in a package below this one and knows nothing of the table. */
@Internal
@NullMarked
package dev.lpc.formats;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
