package dev.lpc.api;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.flow.Flows;
import java.util.List;
import java.util.Optional;

/** All the flows of a process, which say exactly what it does. Immutable. */
public final class ProcessFlows {
    private final Dimension dimension;
    private final int qudits;
    private final Flows flows;

    ProcessFlows(QuantumProcess process) {
        this.dimension = process.dimension();
        this.qudits = process.qudits();
        this.flows = Flows.of(process);
    }

    /** The dimension of every qudit. */
    public Dimension dimension() {
        return dimension;
    }

    /** The width of the register. */
    public int qudits() {
        return qudits;
    }

    /** Flows of which every other is a product, as {@code lpc flows} lists them. */
    public List<PauliFlow> generators() {
        return flows.generators().stream()
                .map(flow -> new PauliFlow(flow, qudits))
                .toList();
    }

    /**
     * A flow from one Pauli to another, if there is one.
     *
     * @throws IllegalArgumentException unless both have the process's dimension and width
     */
    public Optional<PauliFlow> find(Pauli before, Pauli after) {
        return flows.find(sparse(before), sparse(after)).map(flow -> new PauliFlow(flow, qudits));
    }

    private SparsePauli sparse(Pauli pauli) {
        if (!pauli.dimension().equals(dimension) || pauli.qudits() != qudits) {
            throw new IllegalArgumentException(pauli + " is not on " + qudits + " qudits of dimension " + dimension);
        }
        return SparsePauli.of(pauli);
    }
}
