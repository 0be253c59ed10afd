/** Stabilizer codes in any dimension, their syndrome circuits and their logical gates. */
@NullMarked
package dev.lpc.codes;

import org.jspecify.annotations.NullMarked;
