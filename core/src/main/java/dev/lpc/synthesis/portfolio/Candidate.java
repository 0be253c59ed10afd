package dev.lpc.synthesis.portfolio;

import dev.lpc.synthesis.options.Objective;
import dev.lpc.synthesis.search.Layers;
import dev.lpc.synthesis.symplectic.Coupling;
import java.util.Comparator;
import java.util.List;

/** Couplings that solve a target, with their two-qudit depth. */
public record Candidate(List<Coupling> couplings, int depth) {
    public static Candidate of(List<Coupling> couplings, int qudits) {
        int[] layers = new int[qudits];
        int depth = 0;
        for (Coupling coupling : couplings) {
            depth = Math.max(depth, Layers.place(layers, coupling.a(), coupling.b()));
        }
        return new Candidate(couplings, depth);
    }

    /** Best first: by the objective, then by the other measure. */
    public static Comparator<Candidate> order(Objective objective) {
        return switch (objective) {
            case GATES -> Comparator.comparingInt(Candidate::gates).thenComparingInt(Candidate::depth);
            case DEPTH -> Comparator.comparingInt(Candidate::depth).thenComparingInt(Candidate::gates);
        };
    }

    public int gates() {
        return couplings.size();
    }
}
