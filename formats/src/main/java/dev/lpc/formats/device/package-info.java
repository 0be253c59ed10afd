/** The file that lists a device's edges. */
@Internal
@NullMarked
package dev.lpc.formats.device;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
