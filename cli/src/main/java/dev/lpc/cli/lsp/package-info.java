/** {@code lpc lsp}: the language server. */
@Internal
@NullMarked
package dev.lpc.cli.lsp;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
