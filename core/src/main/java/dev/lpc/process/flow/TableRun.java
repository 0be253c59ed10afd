package dev.lpc.process.flow;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.circuit.Simulator;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.ShortCircuits;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Takes a {@link FlowTable} through the steps of a process, without their noise. A subclass says what outcomes are. */
abstract class TableRun implements Step.Visitor<RuntimeException> {
    /** How many steps and gates the repeats may come to. */
    private static final long UNFOLDING_LIMIT = 100_000_000;

    /** A unitary that repeats more often than this is raised to its power. */
    private static final long MOST_UNITARY_ROUNDS = 1000;

    final Dimension dimension;
    final FlowTable table;
    final List<PlacedStep> steps;

    /** How many outcomes the steps so far have recorded. */
    int recorded;

    private final Map<Clifford, List<Operation>> circuits = new HashMap<>();

    TableRun(QuantumProcess process, IntPredicate isInput, String purpose) {
        this.dimension = process.dimension();
        this.table = new FlowTable(dimension, isInput);
        this.steps = withPowers(process.steps());
        Steps.requireUnfoldable(steps, UNFOLDING_LIMIT, purpose);
    }

    /** Measures a Pauli as outcome number {@link #recorded}. */
    abstract void record(SparsePauli pauli);

    /** The form of a sum of the outcomes so far. */
    abstract SparseVector formOf(OutcomeSum sum);

    /** Follows each step that can add a row. */
    abstract void tidy();

    private List<PlacedStep> withPowers(List<PlacedStep> given) {
        List<PlacedStep> changed = new ArrayList<>(given.size());
        for (PlacedStep placed : given) {
            changed.add(placed.step() instanceof Step.Repeat repeat ? placed.with(withPowers(repeat)) : placed);
        }
        return changed;
    }

    private Step withPowers(Step.Repeat repeat) {
        Step.Repeat inner = new Step.Repeat(repeat.count(), withPowers(repeat.body()));
        long length = Steps.total(List.of(new PlacedStep(inner)), step -> 1);
        if (length == 0) return Step.Tick.ALL;
        if (length <= MOST_UNITARY_ROUNDS * inner.body().size()
                || !Steps.written(inner.body()).allMatch(placed -> isUnitary(placed.step()))) {
            return inner;
        }
        int[] qudits = inner.qudits().distinct().sorted().toArray();
        int[] places = new int[qudits.length == 0 ? 0 : qudits[qudits.length - 1] + 1];
        for (int i = 0; i < qudits.length; i++) places[qudits[i]] = i;
        Simulator round = Simulator.identity(dimension, qudits.length);
        Steps.unfold(Steps.on(inner.body(), places), Long.MAX_VALUE, "", placed -> {
            if (placed.step() instanceof UnitaryStep unitary) unitary.gates().forEach(round::apply);
        });
        return new UnitaryStep.ByImages(
                round.toClifford().pow(inner.count()),
                Arrays.stream(qudits).boxed().toList());
    }

    private static boolean isUnitary(Step step) {
        boolean changesState = step instanceof Step.Reset || step instanceof Step.Correct || step instanceof Step.Sweep;
        return !changesState && step.outcomes() == 0;
    }

    final void run(List<PlacedStep> some) {
        for (PlacedStep placed : some) {
            table.place = placed.place();
            placed.step().accept(this);
        }
    }

    @Override
    public final void repeat(Step.Repeat step) {
        for (long round = 0; round < step.count(); round++) {
            Cancellation.check();
            run(step.body());
        }
    }

    @Override
    public final void unitary(UnitaryStep step) {
        if (step instanceof UnitaryStep.Named named) {
            apply(named.gate().circuit.gates(), named.targets());
        } else if (!(step instanceof UnitaryStep.ByImages given)) {
            for (Operation gate : step.gates()) table.apply(gate.gate(), gate.power(), gate.first(), gate.second());
        } else if (8L * given.targets().size() >= table.touchedQudits()) {
            table.apply(given.clifford(), given.targets());
        } else {
            apply(
                    circuits.computeIfAbsent(
                            given.clifford(), c -> ShortCircuits.of(c).gates()),
                    given.targets());
        }
    }

    private void apply(List<Operation> gates, List<Integer> places) {
        for (Operation gate : gates) {
            table.apply(gate.gate(), gate.power(), places.get(gate.first()), places.get(Math.max(gate.second(), 0)));
        }
    }

    @Override
    public final void reset(Step.Reset step) {
        table.dephase(step.target().z());
        table.dephase(step.target().x());
        table.fix(step.target().z(), SparseVector.ZERO);
        tidy();
    }

    @Override
    public final void measure(Step.Measure step) {
        record(step.pauli());
        recorded++;
        if (step.resets()) reset(step.reset());
        else tidy();
    }

    @Override
    public void correct(Step.Correct step) {
        table.apply(step.pauli(), formOf(step.power()));
    }

    @Override
    public final void noise(NoiseStep step) {
        if (step.outcomes() > 0) measure(new Step.Measure(SparsePauli.identity(dimension)));
    }

    @Override
    public final void detector(Step.Detector step) {}

    @Override
    public final void observable(Step.Observable step) {}

    @Override
    public final void tick(Step.Tick step) {}

    @Override
    public final void remark(Remark step) {}
}
