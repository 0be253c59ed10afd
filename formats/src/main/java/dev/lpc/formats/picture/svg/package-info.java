/** Processes as SVG, along their wires or in time slices, alone or inside a page. */
@Internal
@NullMarked
package dev.lpc.formats.picture.svg;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
