package dev.lpc.process.flow;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * Finds the flows of a process. An outcome that is seen as it stands has the key of that seen value. Any other is hidden,
 * and is in the table only until the last feedback or seen sum that needs it.
 */
final class FlowRun extends TableRun {
    /** A check takes a few hundred bytes, and any outcome may bring one. */
    private static final long MOST_OUTCOMES = 2_000_000;

    private final CheckBasis checks;
    private final List<OutcomeSum> seen;

    /** The key of each outcome. */
    private final int[] keys;

    /** How many more times each hidden outcome is needed. */
    private final int[] uses;

    /** The seen values that are no plain outcomes, by how many outcomes they wait for. */
    private final Map<Integer, List<Integer>> waiting = new HashMap<>();

    private FlowRun(QuantumProcess process, Optional<List<OutcomeSum>> sums) {
        super(process, inputs(process), "Finding flows");
        this.checks = new CheckBasis(dimension.value());
        this.seen = sums.orElse(List.of());
        if (process.outcomes() > MOST_OUTCOMES) throw tooManyOutcomes(process);
        this.keys = new int[(int) process.outcomes()];
        this.uses = new int[keys.length];
        int first = sums.isPresent() ? FlowTable.HIDDEN : 0;
        Arrays.setAll(keys, outcome -> first + outcome);
        if (sums.isPresent()) countUses();
    }

    /** The flows over some collected sums of outcomes, or over all outcomes if none are given. */
    static FlowGroup of(QuantumProcess process, Optional<List<OutcomeSum>> sums) {
        FlowRun run = new FlowRun(process, sums);
        run.addSeenSums(0);
        run.run(run.steps);
        List<FlowRow> rows = run.table.finish(process.qudits(), run.checks::add);
        return new FlowGroup(run.dimension.value(), rows, run.checks);
    }

    private static DiagnosticException tooManyOutcomes(QuantumProcess process) {
        PlacedStep most = Collections.max(
                process.steps(),
                Comparator.comparingLong(placed -> placed.step().outcomes()));
        return new DiagnosticException(Diagnostic.error(Kind.LIMIT, most.span(), "this process has too many outcomes")
                .withNote(String.format(Locale.ROOT, "Flows are found for at most %,d outcomes.", MOST_OUTCOMES))
                .withHint("Use fewer rounds."));
    }

    private static IntPredicate inputs(QuantumProcess process) {
        if (process.data().isEmpty()) return qudit -> true;
        return new HashSet<>(process.data().get())::contains;
    }

    private void countUses() {
        for (int value = 0; value < seen.size(); value++) {
            List<OutcomeSum.Summand> terms = seen.get(value).terms();
            int last = terms.isEmpty() ? -1 : (int) terms.get(terms.size() - 1).index();
            if (terms.size() == 1 && terms.get(0).coefficient() == 1 && isHidden(last)) {
                keys[last] = value;
            } else {
                waiting.computeIfAbsent(last + 1, count -> new ArrayList<>()).add(value);
                terms.forEach(term -> uses[(int) term.index()]++);
            }
        }
        Steps.unfold(steps, Long.MAX_VALUE, "", placed -> {
            recorded += (int) placed.step().outcomes();
            if (placed.step() instanceof Step.Correct feedback) {
                feedback.power().terms().forEach(term -> uses[(int) term.absolute(recorded)]++);
            }
        });
        recorded = 0;
    }

    private boolean isHidden(int outcome) {
        return keys[outcome] >= FlowTable.HIDDEN;
    }

    @Override
    void record(SparsePauli pauli) {
        table.dephase(pauli);
        if (!isHidden(recorded) || uses[recorded] > 0) table.fix(pauli, SparseVector.of(keys[recorded], 1));
        addSeenSums(recorded + 1);
    }

    private void addSeenSums(int outcomes) {
        for (int value : waiting.getOrDefault(outcomes, List.of())) {
            SparseVector check = formOf(seen.get(value)).plus(SparseVector.of(value, 1), -1, dimension.value());
            table.fix(SparsePauli.identity(dimension), check);
            release(seen.get(value));
        }
    }

    @Override
    SparseVector formOf(OutcomeSum sum) {
        SortedMap<Integer, Integer> form = new TreeMap<>();
        for (OutcomeSum.Summand term : sum.terms()) {
            int key = keys[(int) term.absolute(recorded)];
            form.put(key, dimension.reduce((long) form.getOrDefault(key, 0) + term.coefficient()));
        }
        return SparseVector.of(form);
    }

    private void release(OutcomeSum sum) {
        for (OutcomeSum.Summand term : sum.terms()) {
            int outcome = (int) term.absolute(recorded);
            if (isHidden(outcome) && --uses[outcome] == 0) table.forget(keys[outcome]);
        }
    }

    @Override
    public void correct(Step.Correct step) {
        super.correct(step);
        release(step.power());
    }

    @Override
    public void sweep(Step.Sweep step) {
        table.apply(step.pauli(), SparseVector.of(FlowRow.sweep(step.bit()), 1));
    }

    @Override
    void tidy() {
        if (table.isCrowded()) table.removeChecks(checks::add);
    }
}
