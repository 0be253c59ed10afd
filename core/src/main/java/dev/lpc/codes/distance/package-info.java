/** The distance of a stabilizer code, and light logical operators. */
@NullMarked
package dev.lpc.codes.distance;

import org.jspecify.annotations.NullMarked;
