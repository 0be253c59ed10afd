package dev.lpc.process.flow;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Steps;
import dev.lpc.runtime.Parallel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a process does to Paulis, which is all that it does. If the process has data qudits, the others start in |0>.
 *
 * <p>The work is done at the first question. So that is what throws a {@link DiagnosticException} of the kind {@code
 * limit} if the repeats are too long, or the flows too large.
 */
public final class Flows {
    private final QuantumProcess process;
    private final Optional<List<OutcomeSum>> seen;
    private final int d;
    private @Nullable FlowGroup group;

    private Flows(QuantumProcess process, Optional<List<OutcomeSum>> seen) {
        process.firstNoise().ifPresent(noise -> {
            throw new DiagnosticException(
                    Diagnostic.error(Kind.INPUT, noise.span(), "a process with noise has no flows")
                            .withHint("Take the noise out with `noiseless` in a program, or with --noiseless."));
        });
        this.process = process;
        this.seen = seen;
        this.d = process.dimension().value();
    }

    /**
     * The flows over every outcome.
     *
     * @throws DiagnosticException at the first noise
     */
    public static Flows of(QuantumProcess process) {
        return new Flows(process, Optional.empty());
    }

    /** The flows over some sums of outcomes, which they call m0, m1 and so on. All else is forgotten. */
    public static Flows of(QuantumProcess process, List<OutcomeSum> seen) {
        long outcomes = process.outcomes();
        List<OutcomeSum> sums = seen.stream()
                .map(sum -> sum.absolute(outcomes).collected(process.dimension()))
                .toList();
        return new Flows(process, Optional.of(sums));
    }

    synchronized FlowGroup group() {
        if (group == null) group = FlowRun.of(process, seen);
        return group;
    }

    /** Flows whose products are all flows, with the checks last. Equal instruments give equal lists. */
    public List<Flow> generators() {
        return lightRows().stream().map(row -> row.toFlow(process.dimension())).toList();
    }

    /** Generators of the sums of seen values that are fixed once the sweep bits are, by rising last outcome. */
    public List<SparseVector> fixedSums() {
        return group().checks.checks().stream()
                .map(check -> {
                    SparseVector.Builder sum = new SparseVector.Builder(check.size());
                    for (int i = check.countBelow(0); i < check.size(); i++) sum.add(check.key(i), check.value(i));
                    return sum.build();
                })
                .filter(sum -> !sum.isZero())
                .toList();
    }

    List<FlowRow> lightRows() {
        return new RowLightener(d, group().canonical().rows()).generators();
    }

    /** The flow between two Paulis, if there is one. Where checks leave a choice, its form has few terms. */
    public Optional<Flow> find(SparsePauli before, SparsePauli after) {
        FlowRow asked = FlowRow.of(before, after, SparseVector.ZERO);
        return group().formOf(asked.paulis()).map(form -> {
            SparseVector shortest = shortener().apply(form.plus(asked.form(), -1, d));
            Flow flow = FlowRow.check(shortest).toFlow(process.dimension());
            return new Flow(before, after, flow.sum(), flow.sweeps(), flow.constant());
        });
    }

    /** Gives a form with the same value in every run, and few terms. */
    UnaryOperator<SparseVector> shortener() {
        CheckBasis checks = group().checks;
        RowLightener lightener =
                new RowLightener(d, checks.checks().stream().map(FlowRow::check).toList());
        return form -> {
            FlowRow earliest = lightener.lighten(FlowRow.check(checks.remainder(form)));
            FlowRow given = lightener.lighten(FlowRow.check(form));
            return (given.weight() < earliest.weight() ? given : earliest).form();
        };
    }

    /**
     * A light flow that only one side has, or nothing if they are the same instrument.
     *
     * @param other has the same dimension, width and number of seen values
     */
    public Optional<FlowDifference> difference(Flows other) {
        if (process.equals(other.process) && seen.equals(other.seen)) return Optional.empty();
        Parallel.run(2, Math.min(work(), other.work()), side -> (side == 0 ? this : other).group());
        Optional<FlowRow> own = lightestOutside(other.group());
        Optional<FlowRow> theirs = other.lightestOutside(group());
        boolean isOfFirst = own.isPresent()
                && (theirs.isEmpty() || own.get().weight() <= theirs.get().weight());
        return (isOfFirst ? own : theirs).map(row -> new FlowDifference(row.toFlow(process.dimension()), isOfFirst));
    }

    /** About how many word operations the flows take. */
    long work() {
        return Math.min(Steps.total(process.steps(), step -> 1), Integer.MAX_VALUE) * process.qudits();
    }

    private Optional<FlowRow> lightestOutside(FlowGroup other) {
        List<FlowRow> shared = new ArrayList<>();
        List<FlowRow> outside = new ArrayList<>();
        for (FlowRow row : group().rows()) (other.contains(row) ? shared : outside).add(row);
        if (outside.isEmpty()) return Optional.empty();
        Comparator<FlowRow> byWeight = Comparator.comparingLong(FlowRow::weight);
        return outside.stream()
                .sorted(byWeight)
                .map(new RowLightener(d, shared)::lighten)
                .min(byWeight);
    }
}
