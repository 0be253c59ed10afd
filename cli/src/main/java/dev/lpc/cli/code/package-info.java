/** {@code lpc code} and its subcommands. */
@Internal
@NullMarked
package dev.lpc.cli.code;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
