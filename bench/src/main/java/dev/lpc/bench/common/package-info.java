/** What the reports on circuit size and on speed share. */
@Internal
@NullMarked
package dev.lpc.bench.common;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
