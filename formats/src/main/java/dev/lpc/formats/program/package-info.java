/** The decompiler: a Clifford as a LambdaPC program. */
@Internal
@NullMarked
package dev.lpc.formats.program;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
