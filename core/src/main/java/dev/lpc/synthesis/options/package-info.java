/** What a caller can ask of synthesis. Later releases may add constants to these enums. */
@NullMarked
package dev.lpc.synthesis.options;

import org.jspecify.annotations.NullMarked;
