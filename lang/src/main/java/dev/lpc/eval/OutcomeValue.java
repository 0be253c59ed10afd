package dev.lpc.eval;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.Integers;
import dev.lpc.process.OutcomeSum;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@code Outcome}: a sum of multiples of the outcomes of one run. */
final class OutcomeValue extends RuntimeValue {
    static final OutcomeValue ZERO = new OutcomeValue(null, List.of());

    /** Tells the run from others. The sum 0 belongs to all. */
    final @Nullable Object run;

    /** By rising index from 0, with the coefficients nearest to 0, so that a difference is written as one. */
    final List<OutcomeSum.Summand> terms;

    private OutcomeValue(@Nullable Object run, List<OutcomeSum.Summand> terms) {
        this.run = terms.isEmpty() ? null : run;
        this.terms = terms;
    }

    static OutcomeValue of(Object run, long index) {
        return new OutcomeValue(run, List.of(new OutcomeSum.Summand(index, 1)));
    }

    boolean belongsTo(@Nullable Object other) {
        return run == null || other == null || run.equals(other);
    }

    OutcomeValue plus(OutcomeValue other, Dimension dimension) {
        List<OutcomeSum.Summand> sum = new ArrayList<>(terms.size() + other.terms.size());
        int i = 0;
        for (OutcomeSum.Summand term : other.terms) {
            while (i < terms.size() && terms.get(i).index() < term.index()) sum.add(terms.get(i++));
            boolean isShared = i < terms.size() && terms.get(i).index() == term.index();
            add(
                    sum,
                    term.index(),
                    (long) term.coefficient() + (isShared ? terms.get(i++).coefficient() : 0),
                    dimension);
        }
        sum.addAll(terms.subList(i, terms.size()));
        return new OutcomeValue(run == null ? other.run : run, sum);
    }

    OutcomeValue times(long factor, Dimension dimension) {
        List<OutcomeSum.Summand> scaled = new ArrayList<>();
        for (OutcomeSum.Summand term : terms) add(scaled, term.index(), factor * term.coefficient(), dimension);
        return new OutcomeValue(run, scaled);
    }

    private static void add(List<OutcomeSum.Summand> sum, long index, long coefficient, Dimension dimension) {
        int reduced = dimension.reduce(coefficient);
        int d = dimension.value();
        if (reduced != 0) sum.add(new OutcomeSum.Summand(index, (int) Integers.nearestZero(reduced, d)));
    }

    /** The same data, with the outcomes from an index on moved later, as outcomes of the given run. */
    static RuntimeValue shifted(RuntimeValue value, long from, long distance, Object run) {
        if (value instanceof OutcomeValue outcome) {
            return new OutcomeValue(
                    run, StepOutcomes.shifted(outcome.sum(), from, distance).terms());
        }
        if (!(value instanceof RuntimeValue.Data data)) return value;
        List<RuntimeValue> parts = data.parts().stream()
                .map(part -> shifted(part, from, distance, run))
                .toList();
        return data.isList()
                ? RuntimeValue.Data.list(parts)
                : new RuntimeValue.Data(data.constructor, parts.toArray(RuntimeValue[]::new));
    }

    OutcomeSum sum() {
        return new OutcomeSum(terms);
    }
}
