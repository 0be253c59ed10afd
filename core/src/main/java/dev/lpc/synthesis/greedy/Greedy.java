package dev.lpc.synthesis.greedy;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.synthesis.greedy.Shape.Sides;
import dev.lpc.synthesis.method.Strategy;
import dev.lpc.synthesis.options.Effort;
import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.ArrayList;
import java.util.List;

/**
 * Beam search for a qubit circuit with few gates, after the transvection greedy method of CliffordOpt. This class
 * chooses the scores that fit a Clifford and the work to spend on them.
 */
public final class Greedy implements Strategy {
    /** Narrower maps have exact tables. */
    private static final int FEWEST_QUBITS = 5;

    /** Up to this width, even a random map gains from looking at every move. */
    private static final int SMALL = 13;

    /** Above this width, a two-sided search cannot afford every move unless the map is very sparse. */
    private static final int LARGE = 40;

    /** The work of a normal search for each block of the matrix. It stops growing at {@link #WIDEST_BUDGET} qubits. */
    private static final long WORK_PER_BLOCK = 30_000;

    private static final int WIDEST_BUDGET = 128;
    private static final long LEAST_WORK_IF_DENSE = 10_000_000;
    private static final long LEAST_WORK_IF_SPARSE = 50_000_000;
    private static final int BEST_OVER_NORMAL = 8;
    private static final int WIDEST_NORMAL_BEAM = 500;

    @Override
    public boolean suits(Clifford target, Search search) {
        int qubits = target.outputs();
        return target.dimension().equals(Dimension.QUBIT)
                && target.inputs() == qubits
                && qubits >= FEWEST_QUBITS
                && qubits <= Move.MAX_QUBITS
                && search.effort() != Effort.FAST
                // The shortest circuits of a wide dense map are deep.
                && (search.objective() == Objective.GATES || qubits <= SMALL || !isDense(new BitPlanes(target)));
    }

    @Override
    public List<Coupling> solve(Clifford target, Search search) {
        BitPlanes planes = new BitPlanes(target);
        long qubits = Math.min(planes.qubits(), WIDEST_BUDGET);
        long least = planes.qubits() <= SMALL || isDense(planes) ? LEAST_WORK_IF_DENSE : LEAST_WORK_IF_SPARSE;
        long work = Math.max(least, WORK_PER_BLOCK * qubits * qubits);
        int factor = search.effort() == Effort.BEST ? BEST_OVER_NORMAL : 1;
        return new Tournament(planes, factor * WIDEST_NORMAL_BEAM).run(shapes(planes), factor * work, search);
    }

    private static List<Shape> shapes(BitPlanes planes) {
        int qubits = planes.qubits();
        List<Shape> shapes = new ArrayList<>();
        if (qubits > SMALL) {
            shapes.add(Shape.focused(Sides.OUTPUT, qubits, Shape.RANDOM));
            if (isDense(planes)) {
                return shapes;
            }
            // Random graphs and CNOT circuits are as hard as they get at about half the weight of a random Clifford.
            shapes.add(Shape.focused(Sides.INPUT, qubits, Math.max(Shape.RANDOM / 2, meanWeight(planes))));
            shapes.add(Shape.twoSided(0, 8, 1, Shape.ALL));
        }
        if (qubits <= LARGE) {
            shapes.add(Shape.broad(Sides.OUTPUT));
            shapes.add(Shape.broad(Sides.INPUT));
            shapes.add(Shape.twoSided(Shape.SWAP, 30, 2, Shape.ALL));
        } else {
            shapes.add(Shape.twoSided(Shape.SWAP, 12, 2, 6));
        }
        shapes.add(Shape.twoSided(Shape.SWAP, 8, 1, Shape.ALL));
        return shapes;
    }

    private static boolean isDense(BitPlanes planes) {
        return meanWeight(planes) > 0.93 * Shape.RANDOM;
    }

    private static double meanWeight(BitPlanes planes) {
        int nonZero = 0;
        int invertible = 0;
        for (int qubit = 0; qubit < planes.qubits(); qubit++) {
            for (int word = 0; word < planes.words(); word++) {
                nonZero += Long.bitCount(planes.support(Move.INPUT, qubit, word));
                invertible += Long.bitCount(planes.invertible(Move.INPUT, qubit, word));
            }
        }
        return Shape.weight(nonZero, invertible) / ((double) planes.qubits() * planes.qubits());
    }
}
