/** What a caller can ask of synthesis. */
@NullMarked
package dev.lpc.synthesis.options;

import org.jspecify.annotations.NullMarked;
