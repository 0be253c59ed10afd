/** The commands that work on programs, circuits and tableaux. */
@Internal
@NullMarked
package dev.lpc.cli.commands;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
