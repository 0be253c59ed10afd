/** What every picture shows and where: the symbols of the gates, in columns and folded into rows. */
@Internal
@NullMarked
package dev.lpc.formats.picture.layout;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
