package dev.lpc.process.flow;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import java.util.BitSet;

/** One record that a process can give. Outcomes stay unknown until the next elimination has found their checks. */
public final class ReferenceShot extends TableRun {
    private static final int LEAST_UNKNOWN = 64;

    private final int[] outcomes;
    private final int mostUnknown;

    /** The outcomes before this one are known. */
    private int known;

    /** Which of the later ones are not, counted from there. The others are 0. */
    private final BitSet unknown = new BitSet();

    private ReferenceShot(QuantumProcess process) {
        super(process, qudit -> false, "Sampling");
        this.outcomes = new int[Math.toIntExact(process.outcomes())];
        this.mostUnknown = LEAST_UNKNOWN + 2 * process.qudits();
    }

    /** A possible record without noise, from |0…0> and with all sweep bits 0. */
    public static int[] of(QuantumProcess process) {
        ReferenceShot shot = new ReferenceShot(process);
        shot.run(shot.steps);
        shot.chooseOutcomes();
        return shot.outcomes;
    }

    @Override
    void record(SparsePauli pauli) {
        boolean isUniform = table.dephase(pauli);
        if (!isUniform) unknown.set(recorded - known);
        table.fix(pauli, isUniform ? SparseVector.ZERO : SparseVector.of(recorded, 1));
    }

    @Override
    SparseVector formOf(OutcomeSum sum) {
        SparseVector form = SparseVector.ZERO;
        for (OutcomeSum.Summand term : sum.terms()) {
            int index = (int) term.absolute(recorded);
            boolean isUnknown = index >= known && unknown.get(index - known);
            SparseVector value =
                    isUnknown ? SparseVector.of(index, 1) : SparseVector.of(FlowRow.CONSTANT, outcomes[index]);
            form = form.plus(value, term.coefficient(), dimension.value());
        }
        return form;
    }

    @Override
    public void sweep(Step.Sweep step) {}

    @Override
    void tidy() {
        if (table.isCrowded() || recorded - known > mostUnknown) chooseOutcomes();
    }

    private void chooseOutcomes() {
        if (unknown.isEmpty() && !table.isCrowded()) {
            known = recorded;
            return;
        }
        CheckBasis checks = new CheckBasis(dimension.value());
        table.removeChecks(checks::add);
        for (SparseVector check : checks.checks()) {
            long rest = 0;
            for (int i = 0; i < check.size() - 1; i++) {
                long value = check.key(i) == FlowRow.CONSTANT ? 1 : outcomes[check.key(i)];
                rest = dimension.reduce(rest - value * check.value(i));
            }
            outcomes[check.lastKey()] = (int) (rest / check.lastValue());
        }
        table.substitute(outcomes);
        unknown.clear();
        known = recorded;
    }
}
