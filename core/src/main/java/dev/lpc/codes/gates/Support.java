package dev.lpc.codes.gates;

import dev.lpc.algebra.Pauli;
import java.util.stream.IntStream;

/** The qudits that Paulis act on. */
final class Support {
    private Support() {}

    static int[] of(Pauli pauli) {
        return IntStream.iterate(pauli.nextSupport(0), qudit -> qudit >= 0, qudit -> pauli.nextSupport(qudit + 1))
                .toArray();
    }

    /** The phase of a Pauli, and its factors on some qudits. */
    static Pauli restrict(Pauli pauli, int[] qudits) {
        Pauli.Builder narrow = Pauli.builder(pauli.dimension(), qudits.length).phase(pauli.phase());
        for (int i = 0; i < qudits.length; i++) {
            narrow.set(i, pauli.x(qudits[i]), pauli.z(qudits[i]));
        }
        return narrow.build();
    }
}
