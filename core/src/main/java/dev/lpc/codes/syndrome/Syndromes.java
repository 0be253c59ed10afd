package dev.lpc.codes.syndrome;

import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.synthesis.finish.Finisher;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.search.Search;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Move;
import java.util.List;

/**
 * Syndrome preparation. The register has one ancilla for each generator as given, and then the code's qudits.
 *
 * <p>Where generator i has the eigenvalue ζ^m, ancilla i goes from {@code |0>} to {@code |m>}.
 */
public final class Syndromes {
    private Syndromes() {}

    /** The circuit sends Z on ancilla i to Z_i S_i^-1, and a data Pauli Q to Q times each X_i^ω(S_i, Q). */
    static Pauli image(StabilizerCode code, TannerGraph graph, int row) {
        int ancillas = code.generators().size();
        int qudit = row / 2;
        boolean isZ = row % 2 == 1;
        if (qudit < ancillas && isZ) {
            return Pauli.basis(code.dimension(), ancillas, row)
                    .tensor(code.generators().get(qudit).pow(-1));
        }
        Pauli.Builder image = Pauli.builder(code.dimension(), ancillas + code.qudits());
        if (qudit >= ancillas) {
            for (TannerGraph.Edge edge : graph.ofQudit.get(qudit - ancillas)) {
                image.set(
                        edge.generator(),
                        isZ ? -edge.letter().x() : edge.letter().z(),
                        0);
            }
        }
        return image.set(qudit, isZ ? 0 : 1, isZ ? 1 : 0).build();
    }

    /**
     * A verified circuit for syndrome preparation, scheduled for low depth. It has one two-qudit gate for each factor
     * of each generator, between that generator's ancilla and that factor's qudit.
     */
    public static Circuit circuit(StabilizerCode code, Entangler entangler, Search search) {
        int ancillas = code.generators().size();
        Letter inverseX = new Letter(code.dimension().reduce(-1), 0);
        TannerGraph graph = new TannerGraph(code);
        List<Move> moves = SyndromeSchedule.layers(code, search).stream()
                .flatMap(List::stream)
                .map(edge -> new Move(edge.generator(), inverseX, ancillas + edge.qudit(), edge.letter()))
                .toList();
        return Finisher.finish(
                code.dimension(), ancillas + code.qudits(), row -> image(code, graph, row), moves, entangler);
    }
}
