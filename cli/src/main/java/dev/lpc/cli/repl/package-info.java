/** {@code lpc repl}: the interactive prompt. */
@Internal
@NullMarked
package dev.lpc.cli.repl;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
