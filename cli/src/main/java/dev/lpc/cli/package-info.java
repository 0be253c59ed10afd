/** The {@code lpc} command: its entry point and its list of subcommands. */
@Internal
@NullMarked
package dev.lpc.cli;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
