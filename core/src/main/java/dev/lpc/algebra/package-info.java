/**
 * Paulis and projective Cliffords on qudits of any dimension from 2 to 2^30, with exact phases.
 *
 * <p>Values are immutable and safe to share between threads; builders are not. Basis Paulis are numbered in the order
 * X0, Z0, X1, Z1, …, and such a number is called a row. Operands of different dimensions or widths are rejected with
 * an {@link IllegalArgumentException}, and a row or qudit out of range with an {@link IndexOutOfBoundsException}.
 *
 * @serial exclude
 */
@NullMarked
package dev.lpc.algebra;

import org.jspecify.annotations.NullMarked;
