package dev.lpc.process.errors;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.faults.Shifts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the noise of a process does to its detectors and observables.
 *
 * @param detectors their number. In {@link Shifts}, observable i has the number {@code detectors + i}.
 * @param observables one step for each observable and each of its tags, by rising index
 * @param approximated a step whose cases exclude each other and are independent in the model, if there is one
 */
public record ErrorModel(
        Dimension dimension,
        long detectors,
        List<Block> blocks,
        List<PlacedStep> observables,
        Optional<PlacedStep> approximated) {
    /**
     * An independent source of shifts.
     *
     * @param parts shifts whose sum it adds; or if it is uniform, generators of a subgroup, of which it adds a uniformly
     *     random element other than 0
     * @param cause one of the steps that it stands for, which all have the same tag
     */
    public record ErrorMechanism(double probability, List<Shifts> parts, boolean isUniform, PlacedStep cause) {}

    /** The model of some consecutive steps. */
    public sealed interface Block {
        /** The stretches in it as they are written, so each once. */
        Stream<Stretch> stretches();
    }

    /**
     * Steps whose mechanisms are merged. In a loop, the numbers of detectors are those of the last round.
     *
     * @param declarations its detectors and shifts of coordinates, in time order
     */
    public record Stretch(long firstDetector, List<ErrorMechanism> mechanisms, List<PlacedStep> declarations)
            implements Block {
        @Override
        public Stream<Stretch> stretches() {
            return Stream.of(this);
        }
    }

    /** Blocks that recur, each time on the detectors that follow. */
    public record Loop(long count, long detectorsPerRound, List<Block> body, String tag) implements Block {
        @Override
        public Stream<Stretch> stretches() {
            return body.stream().flatMap(Block::stretches);
        }
    }

    /**
     * @param decomposes whether to split each mechanism into parts with at most two detectors
     * @throws dev.lpc.diagnostic.DiagnosticException if a sum is not fixed, a long repeat does not fold, or a mechanism
     *     cannot be split
     */
    public static ErrorModel of(QuantumProcess process, boolean decomposes) {
        return new ErrorAnalysis(process, decomposes).model();
    }
}
