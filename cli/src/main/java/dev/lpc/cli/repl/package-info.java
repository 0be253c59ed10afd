/**
 * {@code lpc repl}: the interactive prompt.
 *
 * <p>{@code LineEditor}, {@code PlainTerminal} or {@code Script} reads lines until {@code Intake} finds them finished.
 * {@code Splitter} cuts them into entries, which {@code Interpreter} hands to {@code Queries}, {@code Definitions} or
 * {@code Loader}. The session is a {@code Scope}: a list of {@code Piece}s, checked as one {@code Collage}.
 */
@Internal
@NullMarked
package dev.lpc.cli.repl;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
