/** DITQASM, the circuit language of MQT Qudits. */
@Internal
@NullMarked
package dev.lpc.formats.ditqasm;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
