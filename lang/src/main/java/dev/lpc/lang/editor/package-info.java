/** What an editor asks of a file, by offsets and in no protocol's terms. {@link dev.lpc.lang.editor.Analysis} answers. */
@Internal
@NullMarked
package dev.lpc.lang.editor;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
