/**
 * Compiles LambdaPC, and reads and writes circuit and tableau files. Start from {@link dev.lpc.api.Lpc}.
 *
 * <p>Every class here is safe to share between threads. A fault in the input, or a file that cannot be read or written,
 * is an {@link dev.lpc.api.LpcException}. Warnings come with the result that they concern. Nothing is printed.
 *
 * @serial exclude
 */
@NullMarked
package dev.lpc.api;

import org.jspecify.annotations.NullMarked;
