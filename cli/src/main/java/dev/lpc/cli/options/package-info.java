/** The options that commands share, and the reading and writing that they govern. */
@Internal
@NullMarked
package dev.lpc.cli.options;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
