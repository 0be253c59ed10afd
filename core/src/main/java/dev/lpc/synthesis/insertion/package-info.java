/** Qubit circuits that grow a qubit at a time, with gates placed by syndrome decoding. */
@Internal
@NullMarked
package dev.lpc.synthesis.insertion;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
