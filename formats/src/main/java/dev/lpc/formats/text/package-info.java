/** Turns bytes into clean text, and text into lines and words that know their place. */
@Internal
@NullMarked
package dev.lpc.formats.text;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
