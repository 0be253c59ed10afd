/** The ways to choose two-qudit gates, one class a method. */
@Internal
@NullMarked
package dev.lpc.synthesis.method;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
