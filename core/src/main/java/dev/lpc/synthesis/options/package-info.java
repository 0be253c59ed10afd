/**
 * What a caller can ask of synthesis. Later releases may add constants to these enums.
 *
 * @serial exclude
 */
@NullMarked
package dev.lpc.synthesis.options;

import org.jspecify.annotations.NullMarked;
