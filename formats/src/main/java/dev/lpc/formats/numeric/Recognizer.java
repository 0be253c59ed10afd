package dev.lpc.formats.numeric;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.process.ShortCircuits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells which Clifford a unitary is, up to a global phase. One instance serves one file, as it remembers circuits. */
public final class Recognizer {
    /**
     * How far each column of U P may be from that of Q U, for U to count as sending the basis Pauli P to Q. For a
     * rotation this is the error in its angle, in radians, so five significant digits always do.
     */
    public static final double TOLERANCE = 1e-4;

    /** The tolerance in words, for a note under an error. */
    public static final String TOLERANCE_NOTE = "Angles may be off by 0.0001 radians, so five digits are enough.";

    private static final int MAX_REMEMBERED = 1 << 14;

    private final Dimension dimension;
    private final int d;
    private final Map<Clifford, Circuit> circuits = new HashMap<>();

    public Recognizer(Dimension dimension) {
        this.dimension = dimension;
        this.d = dimension.value();
    }

    /** Gates on qudits 0, 1, … that do what the unitary does, if it is a Clifford. */
    public Optional<Circuit> circuit(Matrix unitary) {
        return clifford(unitary).map(this::circuit);
    }

    /** Gates for a Clifford. */
    public Circuit circuit(Clifford clifford) {
        if (circuits.size() == MAX_REMEMBERED) {
            circuits.clear();
        }
        return circuits.computeIfAbsent(clifford, found -> oneGate(found).orElseGet(() -> ShortCircuits.of(found)));
    }

    /** A gate that was written as a matrix comes back as that gate, which synthesis does not promise. */
    private Optional<Circuit> oneGate(Clifford clifford) {
        int qudits = clifford.outputs();
        for (Gate gate : Gate.values()) {
            for (int power = 1; gate.arity() == qudits && power < gate.order(dimension); power++) {
                Circuit circuit = ShortCircuits.of(gate, power, dimension);
                if (circuit.toClifford().equals(clifford)) {
                    return Optional.of(circuit);
                }
            }
        }
        return Optional.empty();
    }

    /** The Clifford that a unitary is, if any. Its size must be a power of d. */
    public Optional<Clifford> clifford(Matrix unitary) {
        int qudits = (int) Math.round(Math.log(unitary.size()) / Math.log(d));
        // A matrix near zero would pass every comparison below.
        if (Math.abs(overlap(unitary, 0, unitary, 0).re() - 1) > 0.5) {
            return Optional.empty();
        }
        Matrix inverse = unitary.adjoint();
        List<Pauli> images = new ArrayList<>();
        for (int row = 0; row < 2 * qudits; row++) {
            // U P is (P† U†)†, and a product costs little if its second step is sparse.
            Matrix product = inverse.then(
                            matrix(Pauli.basis(dimension, qudits, row)).adjoint())
                    .adjoint();
            Pauli image = likeliestImage(product, unitary, qudits);
            double distance = product.distance(unitary.then(matrix(image)));
            if (Double.isNaN(distance) || distance > TOLERANCE) {
                return Optional.empty();
            }
            images.add(image);
        }
        return Optional.of(Clifford.of(dimension, qudits, images));
    }

    /** Reads a Pauli off a few entries of (U P) U†: its first column shows the shift, and one more a qudit each Z. */
    private Pauli likeliestImage(Matrix product, Matrix unitary, int qudits) {
        int shift = 0;
        Complex first = Complex.ZERO;
        for (int row = 0; row < unitary.size() && first.norm() < 0.5; row++) {
            shift = row;
            first = overlap(product, row, unitary, 0);
        }
        Pauli.Builder image = Pauli.builder(dimension, qudits);
        long tauPower = 0;
        for (int qudit = qudits - 1, stride = 1; qudit >= 0; qudit--, stride *= d) {
            int x = shift / stride % d;
            Complex next = overlap(product, shift + ((x + 1) % d - x) * stride, unitary, stride);
            int z = next.nearestRootOver(first, d);
            image.set(qudit, x, z);
            tauPower += (long) x * z;
        }
        return image.build().withPhase(first.nearestRootOver(GateMatrices.tau(tauPower, d), d));
    }

    /** The entry (i, j) of A B†. */
    private static Complex overlap(Matrix a, int i, Matrix b, int j) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < a.size(); k++) {
            sum = sum.plus(a.at(i, k).times(b.at(j, k).conjugate()));
        }
        return sum;
    }

    /** The matrix of a Pauli on at least one qudit. */
    private Matrix matrix(Pauli pauli) {
        Matrix product = GateMatrices.pauli(pauli.x(0), pauli.z(0), d);
        long tauPower = 2L * pauli.phase() + (long) pauli.x(0) * pauli.z(0);
        for (int qudit = 1; qudit < pauli.qudits(); qudit++) {
            product = product.tensor(GateMatrices.pauli(pauli.x(qudit), pauli.z(qudit), d));
            tauPower += (long) pauli.x(qudit) * pauli.z(qudit);
        }
        return tauPower == 0 ? product : product.times(GateMatrices.tau(tauPower, d));
    }
}
