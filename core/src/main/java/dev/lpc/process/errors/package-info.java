/**
 * The detector error model of a process: independent mechanisms, each of which shifts some detectors and observables.
 *
 * <p>Depolarizing with probability p on a group of N Paulis adds a uniform element of the group, 0 included, with the
 * probability π = p N / (N - 1). The same then holds for the group's image among the shifts. Two such sources on one
 * subgroup merge, with 1 - π the product of theirs. At d = 2, a subgroup of order h is the same as h - 1 independent flips
 * with (1 - 2q)^(h/2) = 1 - π. Above d = 2 the subgroup itself is the mechanism, and its Howell form is its name.
 *
 * <p>The cases of a channel or a chain exclude each other. They become independent mechanisms with the same probabilities,
 * which is right to first order, unless an exact form is known. At d = 2 the choices are Stim's.
 *
 * <p>An error is split into edges in two stages. The first uses the other errors of its own noise step, which keeps the X
 * and Z parts of a Y apart. What is left is split into edges from anywhere in the model.
 */
@Internal
@NullMarked
package dev.lpc.process.errors;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
