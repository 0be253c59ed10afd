/** Circuits as SVG, alone or inside a page. */
@Internal
@NullMarked
package dev.lpc.formats.picture.svg;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
