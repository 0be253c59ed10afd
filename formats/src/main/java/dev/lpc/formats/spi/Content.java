package dev.lpc.formats.spi;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.PartialClifford;
import dev.lpc.algebra.Pauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.encoding.Encoder;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.UnitaryStep;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a file holds: a Clifford, and sometimes the gates, the steps or the few images that it was given by. */
public sealed interface Content {
    static Content of(Circuit circuit) {
        return new OfCircuit(circuit, Optional.empty());
    }

    static Content of(QuantumProcess process) {
        return new OfProcess(process);
    }

    static Content of(Encoder encoder) {
        return new OfCircuit(encoder.circuit(), Optional.of(encoder.logicals()));
    }

    static Content of(Clifford clifford) {
        return new OfClifford(clifford, Optional.empty());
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

    /** All the steps that were kept. A Clifford without gates is one step. */
    default QuantumProcess asProcess() {
        return asCircuit().map(QuantumProcess::of).orElseGet(() -> {
            Clifford given = clifford();
            boolean isEmbedding = given.inputs() < given.outputs();
            Clifford clifford = isEmbedding ? given.extended() : given;
            List<Integer> qudits =
                    IntStream.range(0, clifford.outputs()).boxed().toList();
            return new QuantumProcess(
                    dimension(),
                    qudits.size(),
                    isEmbedding ? Optional.of(qudits.subList(0, given.inputs())) : data(),
                    List.of(new PlacedStep(new UnitaryStep.ByImages(clifford, qudits))));
        });
    }

    /** The input qudits in logical order, if this is an encoder whose other qudits start in |0>. */
    default Optional<List<Integer>> data() {
        return asCircuit().filter(Circuit::isEncoder).map(Circuit::data);
    }

    /** The written images, if they leave a choice of Clifford. */
    default Optional<PartialClifford> asPartial() {
        return Optional.empty();
    }

    /** The logical X0, Z0, X1…, if this is the encoder that was made for a code. */
    default Optional<List<Pauli>> logicals() {
        return Optional.empty();
    }

    /** A circuit, gate by gate. */
    record OfCircuit(Circuit circuit, Optional<List<Pauli>> logicals) implements Content {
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

    /** A process. Asking for its Clifford runs the {@link CliffordPass}, which may refuse. */
    record OfProcess(QuantumProcess asProcess) implements Content {
        @Override
        public Clifford clifford() {
            return CliffordPass.unitaryOf(asProcess).clifford();
        }

        @Override
        public Dimension dimension() {
            return asProcess.dimension();
        }

        @Override
        public Optional<List<Integer>> data() {
            return asProcess.data();
        }
    }

    /** A Clifford, and its gates with the barriers between them. */
    record Layered(Content unitary, QuantumProcess asProcess) implements Content {
        @Override
        public Clifford clifford() {
            return unitary.clifford();
        }

        @Override
        public Dimension dimension() {
            return unitary.dimension();
        }

        @Override
        public Optional<Circuit> asCircuit() {
            return unitary.asCircuit();
        }

        @Override
        public Optional<List<Integer>> data() {
            return unitary.data();
        }
    }

    /** A Clifford alone: a full tableau, or the meaning of a circuit that is too long to hold. */
    record OfClifford(Clifford clifford, Optional<List<Integer>> data) implements Content {}

    /** Some images, and their completion. */
    record Partial(PartialClifford written, Clifford clifford) implements Content {
        @Override
        public Optional<PartialClifford> asPartial() {
            return Optional.of(written);
        }
    }
}
