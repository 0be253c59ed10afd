package dev.lpc.algebra;

import dev.lpc.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A {@link Pauli} given by its support. It costs its weight, and fits any register that has its qudits.
 *
 * @param phase the exponent of ζ
 * @param factors the factors that are not the identity, by rising qudit
 * @hidden
 */
@Internal
public record SparsePauli(Dimension dimension, int phase, List<OnQudit> factors) {
    /** The factor Δ[x,z] on one qudit. */
    public record OnQudit(int qudit, int x, int z) {
        /** I, X, Y or Z on a qubit, for a letter from 0 to 3. */
        public static OnQudit ofLetter(int qubit, int letter) {
            return new OnQudit(qubit, letter == 1 || letter == 2 ? 1 : 0, letter / 2);
        }
    }

    /** Takes factors on different qudits in any order. All numbers count modulo d. */
    public SparsePauli {
        phase = dimension.reduce(phase);
        factors = isNormal(factors, dimension) ? List.copyOf(factors) : normalized(factors, dimension);
    }

    private static boolean isNormal(List<OnQudit> factors, Dimension dimension) {
        int previous = -1;
        for (OnQudit factor : factors) {
            boolean isReduced = factor.x == dimension.reduce(factor.x) && factor.z == dimension.reduce(factor.z);
            if (factor.qudit <= previous || !isReduced || (factor.x | factor.z) == 0) return false;
            previous = factor.qudit;
        }
        return true;
    }

    private static List<OnQudit> normalized(List<OnQudit> factors, Dimension dimension) {
        if (factors.stream().mapToInt(OnQudit::qudit).distinct().count() < factors.size()) {
            throw new IllegalArgumentException(factors + " have a qudit twice");
        }
        return factors.stream()
                .map(factor -> new OnQudit(factor.qudit, dimension.reduce(factor.x), dimension.reduce(factor.z)))
                .filter(factor -> factor.x != 0 || factor.z != 0)
                .sorted(Comparator.comparingInt(OnQudit::qudit))
                .toList();
    }

    public static SparsePauli identity(Dimension dimension) {
        return new SparsePauli(dimension, 0, List.of());
    }

    public static SparsePauli of(Pauli pauli) {
        return new SparsePauli(
                pauli.dimension(),
                pauli.phase(),
                pauli.support()
                        .mapToObj(qudit -> new OnQudit(qudit, pauli.x(qudit), pauli.z(qudit)))
                        .toList());
    }

    /** Δ[x,z] on one qudit. */
    public static SparsePauli single(Dimension dimension, int qudit, int x, int z) {
        return new SparsePauli(dimension, 0, List.of(new OnQudit(qudit, dimension.reduce(x), dimension.reduce(z))));
    }

    /** The same factors with the phase ζ^r. */
    public SparsePauli withPhase(int r) {
        return r == phase ? this : new SparsePauli(dimension, r, factors);
    }

    /** The matrix power. The exponent may be negative, and counts modulo d. */
    public SparsePauli pow(long exponent) {
        Pauli.Builder packed = Pauli.builder(dimension, factors.size()).phase(phase);
        for (int i = 0; i < factors.size(); i++) packed.set(i, factors.get(i).x, factors.get(i).z);
        return of(packed.build().pow(exponent)).on(support().toArray());
    }

    /** The qudits on which this is not the identity, in rising order. */
    public IntStream support() {
        return factors.stream().mapToInt(OnQudit::qudit);
    }

    /** This Pauli on a register of at least {@link #minQudits} qudits. */
    public Pauli toPauli(int qudits) {
        Pauli.Builder pauli = Pauli.builder(dimension, qudits).phase(phase);
        for (OnQudit factor : factors) pauli.set(factor.qudit, factor.x, factor.z);
        return pauli.build();
    }

    /** The sparse Pauli string, such as {@code X0*Z3^2}. */
    @Override
    public String toString() {
        return PauliString.sparse(this);
    }

    /** The narrowest register that it fits. */
    public int minQudits() {
        return factors.isEmpty() ? 0 : factors.get(factors.size() - 1).qudit + 1;
    }

    /** The same Pauli, moved from each qudit i to {@code places[i]}. */
    public SparsePauli on(int[] places) {
        return new SparsePauli(
                dimension,
                phase,
                factors.stream()
                        .map(factor -> new OnQudit(places[factor.qudit], factor.x, factor.z))
                        .toList());
    }
}
