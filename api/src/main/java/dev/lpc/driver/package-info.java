/** The steps of {@code lpc compile} that the command line and the Java API share, so that their results are the same. */
@Internal
@NullMarked
package dev.lpc.driver;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
