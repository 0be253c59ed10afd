/** What a command has of its process: files, streams, the terminal and the exit status. */
@Internal
@NullMarked
package dev.lpc.cli.io;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
