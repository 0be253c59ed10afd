/** OpenQASM 2 and 3. */
@Internal
@NullMarked
package dev.lpc.formats.qasm;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
