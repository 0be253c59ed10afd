package dev.lpc.formats.spi;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.encoding.Encoder;
import java.util.List;
import java.util.Optional;

/** What a file holds: always a Clifford, and sometimes the gates or the few images that it was given by. */
public sealed interface Content {
    static Content of(Circuit circuit) {
        return new Gates(circuit, 0);
    }

    static Content of(Encoder encoder) {
        return new Encoding(encoder);
    }

    static Content of(Clifford clifford) {
        return new Tableau(clifford, Optional.empty());
    }

    /** The Clifford that the file means. A circuit is simulated on each call. */
    Clifford clifford();

    default Dimension dimension() {
        return clifford().dimension();
    }

    /** The gates, if the file has them and they were kept. */
    default Optional<Circuit> asCircuit() {
        return Optional.empty();
    }

    /** The input qudits in logical order, if this is an encoder whose other qudits start in |0>. */
    default Optional<List<Integer>> data() {
        return asCircuit().filter(Circuit::isEncoder).map(Circuit::data);
    }

    /** The written images, if they leave a choice of Clifford. */
    default Optional<PartialClifford> asPartial() {
        return Optional.empty();
    }

    /** The circuit with its logical operators, if it was made for a code. */
    default Optional<Encoder> asEncoder() {
        return Optional.empty();
    }

    /** An encoder, whose data qudits and logical operators every format reports. */
    record Encoding(Encoder encoder) implements Content {
        @Override
        public Clifford clifford() {
            return encoder.circuit().toClifford();
        }

        @Override
        public Dimension dimension() {
            return encoder.circuit().dimension();
        }

        @Override
        public Optional<Circuit> asCircuit() {
            return Optional.of(encoder.circuit());
        }

        @Override
        public Optional<Encoder> asEncoder() {
            return Optional.of(encoder);
        }
    }

    /** A circuit, gate by gate. Its first {@code measured} qudits are reset before it and measured after it. */
    record Gates(Circuit circuit, int measured) implements Content {
        @Override
        public Clifford clifford() {
            return circuit.toClifford();
        }

        @Override
        public Dimension dimension() {
            return circuit.dimension();
        }

        @Override
        public Optional<Circuit> asCircuit() {
            return Optional.of(circuit);
        }
    }

    /** A Clifford alone: a full tableau, or the meaning of a circuit that is too long to hold. */
    record Tableau(Clifford clifford, Optional<List<Integer>> data) implements Content {}

    /** Some images, and their completion. */
    record Partial(PartialClifford written, Clifford clifford) implements Content {
        @Override
        public Optional<PartialClifford> asPartial() {
            return Optional.of(written);
        }
    }
}
