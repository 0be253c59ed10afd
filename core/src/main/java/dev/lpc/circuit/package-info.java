/** Gates, circuits and their exact simulation, in any dimension. */
@NullMarked
package dev.lpc.circuit;

import org.jspecify.annotations.NullMarked;
