package dev.lpc.codes.syndrome;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.synthesis.finish.Finisher;
import dev.lpc.synthesis.options.Entangler;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import java.util.ArrayList;
import java.util.List;

/**
 * Syndrome preparation. The register has one ancilla for each generator as given, and then the code's qudits.
 *
 * <p>Where generator i has the eigenvalue ζ^m, ancilla i goes from {@code |0>} to {@code |m>}.
 */
public final class Syndromes {
    private Syndromes() {}

    /** The Clifford that sends Z on ancilla i to Z_i S_i^-1, and a data Pauli Q to Q times each X_i^ω(S_i, Q). */
    public static Clifford preparation(StabilizerCode code) {
        Dimension dimension = code.dimension();
        List<Pauli> generators = code.generators();
        int ancillas = generators.size();
        Pauli idle = Pauli.identity(dimension, code.qudits());
        List<Pauli> images = new ArrayList<>();
        for (int i = 0; i < ancillas; i++) {
            images.add(Pauli.basis(dimension, ancillas, 2 * i).tensor(idle));
            images.add(Pauli.basis(dimension, ancillas, 2 * i + 1)
                    .tensor(generators.get(i).pow(-1)));
        }
        for (int row = 0; row < 2 * code.qudits(); row++) {
            Pauli.Builder syndrome = Pauli.builder(dimension, ancillas);
            for (int i = 0; i < ancillas; i++) {
                Pauli generator = generators.get(i);
                syndrome.set(i, row % 2 == 0 ? generator.z(row / 2) : -generator.x(row / 2), 0);
            }
            images.add(syndrome.build().tensor(Pauli.basis(dimension, code.qudits(), row)));
        }
        return Clifford.of(dimension, ancillas + code.qudits(), images);
    }

    /**
     * A verified circuit for {@link #preparation}, scheduled for low depth. It has one two-qudit gate for each factor
     * of each generator, between that generator's ancilla and that factor's qudit.
     */
    public static Circuit circuit(StabilizerCode code, Entangler entangler, long seed) {
        int ancillas = code.generators().size();
        Letter inverseX = new Letter(code.dimension().reduce(-1), 0);
        List<Coupling> couplings = Timetable.order(new TannerGraph(code), seed).stream()
                .map(edge -> new Coupling(edge.generator(), inverseX, ancillas + edge.qudit(), edge.letter()))
                .toList();
        return Finisher.finish(preparation(code), couplings, entangler);
    }
}
