package dev.lpc.synthesis.depth;

import dev.lpc.algebra.Clifford;
import dev.lpc.synthesis.method.Pass;
import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.List;

/** Lowers the depth by reordering couplings that commute. It changes no gate and takes about linear time. */
public final class Reordering implements Pass {
    private static final int MOST_ROUNDS = 200;

    @Override
    public boolean suits(Clifford target, Search search) {
        return target.outputs() > 3;
    }

    @Override
    public boolean keepsPairs() {
        return true;
    }

    @Override
    public List<Coupling> improve(Clifford target, List<Coupling> couplings, Search search) {
        int rounds = rounds(couplings.size(), search);
        return Scheduler.schedule(target.dimension().value(), target.outputs(), couplings, rounds, search.random(0))
                .couplings();
    }

    /** With no rounds the gates are still placed once, in the given order. */
    private static int rounds(int gates, Search search) {
        int placements = switch (search.effort()) {
            case FAST -> 5_000;
            case NORMAL -> 50_000;
            case BEST -> 500_000;
        };
        int rounds = Math.min(MOST_ROUNDS, placements / (gates + 1));
        return search.objective() == Objective.DEPTH ? 1 + rounds : (rounds + 9) / 10;
    }
}
