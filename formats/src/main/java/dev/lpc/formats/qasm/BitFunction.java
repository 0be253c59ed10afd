package dev.lpc.formats.qasm;

import dev.lpc.process.OutcomeSum;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** A bit as a polynomial in outcomes, mod 2. Each term is the set of outcomes that it multiplies. Equal functions are equal. */
record BitFunction(Set<Set<Long>> terms) {
    static final BitFunction ZERO = new BitFunction(Set.of());
    static final BitFunction ONE = new BitFunction(Set.of(Set.of()));

    static BitFunction of(boolean value) {
        return value ? ONE : ZERO;
    }

    static BitFunction outcome(long index) {
        return new BitFunction(Set.of(Set.of(index)));
    }

    BitFunction xor(BitFunction other) {
        if (terms.isEmpty() || other.terms.isEmpty()) return terms.isEmpty() ? other : this;
        Set<Set<Long>> sum = new HashSet<>(terms);
        other.terms.forEach(term -> toggle(sum, term));
        return new BitFunction(sum);
    }

    BitFunction and(BitFunction other) {
        Set<Set<Long>> product = new HashSet<>();
        for (Set<Long> left : terms) {
            for (Set<Long> right : other.terms) {
                Set<Long> term = new HashSet<>(left);
                term.addAll(right);
                toggle(product, Set.copyOf(term));
            }
        }
        return new BitFunction(product);
    }

    private static void toggle(Set<Set<Long>> sum, Set<Long> term) {
        if (!sum.remove(term)) sum.add(term);
    }

    boolean isConstant() {
        return terms.isEmpty() || equals(ONE);
    }

    boolean isAffine() {
        return terms.stream().allMatch(term -> term.size() <= 1);
    }

    /** The value when every outcome is 0. */
    boolean constant() {
        return terms.contains(Set.<Long>of());
    }

    /** The outcomes of an affine function, without its constant. */
    OutcomeSum sum() {
        return new OutcomeSum(terms.stream()
                .flatMap(Set::stream)
                .sorted()
                .map(index -> new OutcomeSum.Summand(index, 1))
                .toList());
    }

    /** The same function of later outcomes: those from {@code first} on are moved by a distance. */
    BitFunction shifted(long first, long distance) {
        if (isConstant()) return this;
        return new BitFunction(terms.stream()
                .map(term -> term.stream()
                        .map(index -> index < first ? index : index + distance)
                        .collect(Collectors.toUnmodifiableSet()))
                .collect(Collectors.toSet()));
    }
}
