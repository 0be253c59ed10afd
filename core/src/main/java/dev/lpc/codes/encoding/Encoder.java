package dev.lpc.codes.encoding;

import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import java.util.List;

/**
 * A circuit that takes its {@linkplain Circuit#data() data qudits} into a code space. All other qudits start in
 * {@code |0>}. It is not fault tolerant.
 *
 * @param logicals the logical X0, Z0, X1…, with their phases. On the code space, they are what X and Z on the data
 *     qudits become. For a logical state, which has no data qudits, they say which state it is.
 */
public record Encoder(Circuit circuit, List<Pauli> logicals) {
    /** Copies the list. */
    public Encoder {
        logicals = List.copyOf(logicals);
    }
}
