/** Pictures of circuits: text, SVG, quantikz and a web page. They are written and never read. */
@Internal
@NullMarked
package dev.lpc.formats.picture;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
