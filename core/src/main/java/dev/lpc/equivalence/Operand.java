package dev.lpc.equivalence;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Pauli;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One side of a comparison: a unitary, a map into more qudits, or an encoder.
 *
 * @param data an encoder's input qudits in logical order; its other qudits start in {@code |0>}
 */
public record Operand(Clifford clifford, Optional<List<Integer>> data) {
    /** How two operands are compared. */
    public enum Reading {
        /** Every image counts. */
        WHOLE,
        /** An encoder meets a map into more qudits, and only the images of its data qudits count. */
        DATA_ONLY,
        /** Two encoders are the same if they encode every state alike. */
        ENCODERS
    }

    public int outputs() {
        return clifford.outputs();
    }

    /** The number of inputs that count under a reading. */
    public int inputs(Reading reading) {
        return reading == Reading.WHOLE
                ? clifford.inputs()
                : data.map(List::size).orElse(clifford.inputs());
    }

    public Reading readingWith(Operand other) {
        if (data.isPresent() && other.data.isPresent()) {
            return Reading.ENCODERS;
        }
        boolean mixed = (data.isPresent() && !other.isSquare()) || (other.data.isPresent() && !isSquare());
        return mixed ? Reading.DATA_ONLY : Reading.WHOLE;
    }

    /** This operand with idle qudits added until it has at least this many outputs. */
    public Operand padded(int width) {
        int missing = width - outputs();
        if (missing <= 0) {
            return this;
        }
        Clifford idle = isSquare()
                ? Clifford.identity(clifford.dimension(), missing)
                : Clifford.of(clifford.dimension(), missing, List.of());
        return new Operand(clifford.tensor(idle), data);
    }

    /** Compares this with an operand of the same dimension, outputs and {@link #inputs}. */
    public Comparison compare(Operand second) {
        Reading reading = readingWith(second);
        return switch (reading) {
            case WHOLE -> Comparison.of(clifford, second.clifford);
            case DATA_ONLY -> Comparison.of(onData(), second.onData());
            case ENCODERS -> Comparison.ofEncoders(dataFirst(), second.dataFirst(), inputs(reading));
        };
    }

    private boolean isSquare() {
        return clifford.inputs() == clifford.outputs();
    }

    private Clifford onData() {
        return data.map(this::on).orElse(clifford);
    }

    private Clifford dataFirst() {
        Set<Integer> order = new LinkedHashSet<>(data.orElse(List.of()));
        IntStream.range(0, clifford.inputs()).forEach(order::add);
        return on(List.copyOf(order));
    }

    /** The map whose inputs are these inputs of the Clifford. */
    private Clifford on(List<Integer> inputs) {
        List<Pauli> images = new ArrayList<>();
        for (int qudit : inputs) {
            images.add(clifford.image(2 * qudit));
            images.add(clifford.image(2 * qudit + 1));
        }
        return Clifford.of(clifford.dimension(), outputs(), images);
    }
}
