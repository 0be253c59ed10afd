/** The {@code lpc} command. It is the only part of the project that touches files or the terminal. */
@Internal
@NullMarked
package dev.lpc.cli;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
