/** Physical circuits for logical Cliffords. */
@NullMarked
package dev.lpc.codes.gates;

import org.jspecify.annotations.NullMarked;
