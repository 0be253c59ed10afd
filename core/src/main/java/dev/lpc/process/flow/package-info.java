/**
 * What a process without noise does to Paulis, exactly and in any dimension.
 *
 * <p>The flows of a process form a group, which is the stabilizer group of its Choi state together with the outcomes.
 * So two processes are the same instrument exactly if they have the same flows. {@code FlowTable} follows generators of
 * the group through the steps, with one primitive: Euclid's algorithm on whole rows, which keeps the subgroup on which
 * a linear function is 0.
 *
 * <ul>
 *   <li>A measurement keeps what commutes with its Pauli, and adds that Pauli with the outcome as its value.
 *   <li>A reset keeps what commutes with its X and Z, and adds the Z.
 *   <li>Feedback adds outcomes to the values of the rows that do not commute with it.
 *   <li>After its last use, an outcome that is not seen is forgotten by keeping the rows that do not mention it.
 * </ul>
 *
 * <p>Nothing asks whether an outcome is fixed, since destabilizers need not exist if d is composite. A fixed outcome
 * leaves one row too many. Once there are enough of those, one elimination turns them all into checks: flows from I to
 * I, which leave the table for a sparse {@code CheckBasis}.
 */
@Internal
@NullMarked
package dev.lpc.process.flow;

import dev.lpc.Internal;
import org.jspecify.annotations.NullMarked;
