/** The self-contained web page: counts, circuit, tableau and source. */
@Internal
@NullMarked
package dev.lpc.formats.picture.page;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
