/** What every format shares: the reader and writer interfaces, what they exchange, and the read options. */
@Internal
@NullMarked
package dev.lpc.formats.spi;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
