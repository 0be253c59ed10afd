package dev.lpc.process;

import dev.lpc.algebra.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A sum of multiples of outcomes, mod d. It keeps its terms as they were written. */
public record OutcomeSum(List<Summand> terms) {
    public static final OutcomeSum ZERO = new OutcomeSum(List.of());

    /**
     * A multiple of one outcome.
     *
     * @param index counts from 0 in time order, or back from the step that holds the sum, where -1 is the latest
     * @param coefficient counts mod d, and may be negative
     */
    public record Summand(long index, int coefficient) {
        /** The index from 0, in a step that this many outcomes precede. */
        public long absolute(long recorded) {
            return index < 0 ? recorded + index : index;
        }

        /** {@code m3} or {@code m[-1]}. */
        public String name() {
            return index < 0 ? "m[" + index + "]" : "m" + index;
        }
    }

    public OutcomeSum {
        terms = List.copyOf(terms);
    }

    public static OutcomeSum of(long index) {
        return new OutcomeSum(List.of(new Summand(index, 1)));
    }

    public OutcomeSum plus(OutcomeSum other) {
        return new OutcomeSum(
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    public OutcomeSum times(long factor, Dimension dimension) {
        long reduced = dimension.reduce(factor);
        return new OutcomeSum(terms.stream()
                .map(term -> new Summand(term.index, dimension.reduce(reduced * term.coefficient)))
                .toList());
    }

    /** The same sum with every index counted from 0, in a step that this many outcomes precede. */
    public OutcomeSum absolute(long recorded) {
        return new OutcomeSum(terms.stream()
                .map(term -> new Summand(term.absolute(recorded), term.coefficient))
                .toList());
    }

    /** The same sum with every index counted back. */
    public OutcomeSum relative(long recorded) {
        return new OutcomeSum(terms.stream()
                .map(term -> new Summand(term.absolute(recorded) - recorded, term.coefficient))
                .toList());
    }

    /** One term for each index, in rising order, with coefficients from 1 to d - 1. */
    public OutcomeSum collected(Dimension dimension) {
        Map<Long, Long> sums = new TreeMap<>();
        for (Summand term : terms) sums.merge(term.index, (long) term.coefficient, Long::sum);
        List<Summand> collected = new ArrayList<>();
        sums.forEach((index, sum) -> {
            if (dimension.reduce(sum) != 0) collected.add(new Summand(index, dimension.reduce(sum)));
        });
        return new OutcomeSum(collected);
    }

    /** The sum as the {@code circuit} format has it, such as {@code m4 - m0 + 2*m[-1]} or {@code 0}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Summand term : terms) {
            if (!text.isEmpty()) text.append(term.coefficient < 0 ? " - " : " + ");
            else if (term.coefficient < 0) text.append('-');
            long size = Math.abs((long) term.coefficient);
            text.append(size == 1 ? "" : size + "*").append(term.name());
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
