/** Turns a Clifford into a verified circuit. */
@NullMarked
package dev.lpc.synthesis;

import org.jspecify.annotations.NullMarked;
