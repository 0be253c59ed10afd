/** The circuit that copies a code's syndrome onto ancillas. */
@NullMarked
package dev.lpc.codes.syndrome;

import org.jspecify.annotations.NullMarked;
