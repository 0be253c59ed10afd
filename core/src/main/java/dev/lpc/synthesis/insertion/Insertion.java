package dev.lpc.synthesis.insertion;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.synthesis.method.Strategy;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Builds a qubit circuit a qubit at a time, and places the new qubit's gates anywhere in the circuit so far. Finding
 * the fewest places is syndrome decoding, as Goubault de Brugière and others saw for CNOT circuits. Here it serves any
 * Clifford, since each differs from one on fewer qubits by two controlled Paulis.
 */
public final class Insertion implements Strategy {
    private static final int FEWEST_QUBITS = 5;
    /** Table look-ups for each block of the matrix. */
    private static final long WORK_AT_NORMAL = 700_000;

    private static final long WORK_AT_BEST = 5_000_000;

    @Override
    public boolean suits(Clifford target, Search search) {
        return target.dimension().equals(Dimension.QUBIT)
                && target.inputs() == target.outputs()
                && target.outputs() >= FEWEST_QUBITS
                && target.outputs() <= Vectors.MOST_QUBITS
                && search.effort() != Effort.FAST
                && search.objective() == Objective.GATES;
    }

    @Override
    public List<Coupling> solve(Clifford target, Search search) {
        long perBlock = search.effort() == Effort.BEST ? WORK_AT_BEST : WORK_AT_NORMAL;
        return solve(target, search, perBlock * target.outputs() * target.outputs());
    }

    static List<Coupling> solve(Clifford target, Search search, long budget) {
        int qubits = target.outputs();
        long[] rows = IntStream.range(0, 2 * qubits).mapToLong(row -> Vectors.of(target.image(row))).toArray();
        boolean css = Arrays.stream(rows).allMatch(row -> Vectors.kind(row) != Vectors.Y);
        List<Link> circuit = new Restarts(css, search, budget).shortest(rows, (1L << qubits) - 1, budget, search.random(0)).circuit();
        List<Coupling> couplings = new ArrayList<>(circuit.stream().map(Link::toCoupling).toList());
        Collections.reverse(couplings);
        return couplings;
    }
}
