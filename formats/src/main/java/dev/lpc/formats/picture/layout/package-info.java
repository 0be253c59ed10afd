/**
 * What every picture shows and where. Steps become symbols, and those are sorted into layers. The layers are then
 * either columns along the wires, folded into rows, or time slices on the places of the qudits.
 */
@Internal
@NullMarked
package dev.lpc.formats.picture.layout;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
