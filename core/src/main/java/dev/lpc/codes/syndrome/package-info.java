/**
 * The circuit that copies a code's syndrome onto ancillas, and the order of its gates.
 *
 * <p>A schedule gives a layer to each edge of the {@code TannerGraph}. It is valid if the edges at a node have different
 * layers, and if for any two generators, ω sums to zero over the qudits that the first reaches before the second. {@code
 * LayerSearch} finds one by local search. It first tries one layer for each of the {@code ParallelEdges} classes. Those
 * stand in for the translations of a lattice or a product code, but need no coordinates, and survive boundaries and
 * missing generators.
 *
 * <p>A fault on an ancilla leaves the rest of its generator on the code's qudits: a {@code Hook}. {@code HookSearch}
 * looks for few hooks, single errors and misread outcomes in one round that make a logical operator unseen. {@code
 * SyndromeSchedule} forbids the hooks of each set that is too small, and asks for another schedule of the same depth. The
 * search can miss a set, so it only guides the choice, and proves nothing.
 */
@Internal
@NullMarked
package dev.lpc.codes.syndrome;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
