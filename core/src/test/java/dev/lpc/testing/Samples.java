package dev.lpc.testing;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Inputs for property tests. */
public final class Samples {
    /** Names {@link #smallDimensions()} to {@code @MethodSource}. */
    public static final String SMALL_DIMENSIONS = "dev.lpc.testing.Samples#smallDimensions";

    private static final List<String> GATES = List.of("X", "Z", "F", "S", "SUM", "CZ");
    private static final int ONE_QUDIT_GATES = 4;

    private Samples() {}

    /** Primes, prime powers and products, odd and even, all small enough for {@link Dense}. */
    public static Stream<Dimension> smallDimensions() {
        return Stream.of(2, 3, 4, 5, 6, 8, 9, 12).map(Dimension::of);
    }

    /** A uniformly random Pauli, phase included. */
    public static Pauli pauli(Dimension dimension, int qudits, RandomGenerator random) {
        int d = dimension.value();
        Pauli.Builder pauli = Pauli.builder(dimension, qudits).phase(random.nextInt(d));
        for (int qudit = 0; qudit < qudits; qudit++) {
            pauli.set(qudit, random.nextInt(d), random.nextInt(d));
        }
        return pauli.build();
    }

    /** The matrix of a random Clifford circuit. */
    public static Matrix unitary(Dimension dimension, int qudits, RandomGenerator random) {
        Dense dense = new Dense(dimension, qudits);
        Matrix unitary = dense.identity();
        for (int step = 0; step < 12 * qudits; step++) {
            int gate = random.nextInt(qudits == 1 ? ONE_QUDIT_GATES : GATES.size());
            int first = random.nextInt(qudits);
            int[] targets = gate < ONE_QUDIT_GATES
                    ? new int[] {first}
                    : new int[] {first, (first + random.nextInt(1, qudits)) % qudits};
            unitary = dense.gate(GATES.get(gate), random.nextInt(1, 4), targets).times(unitary);
        }
        return unitary;
    }
}
