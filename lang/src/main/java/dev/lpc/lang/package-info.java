/** The language as its callers see it: read a {@link dev.lpc.lang.Program}, then check it or evaluate in it. */
@Internal
@NullMarked
package dev.lpc.lang;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
