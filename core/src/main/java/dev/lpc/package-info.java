/** lpc, a compiler for LambdaPC. Its public packages are its API unless they are marked {@link dev.lpc.Internal}. */
@Internal
@NullMarked
package dev.lpc;

import org.jspecify.annotations.NullMarked;
