package dev.lpc.process.faults;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Operation;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.QuditAxes;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Goes through a process from its end to its start, and knows at each point how a Pauli there shifts the later sums. */
public final class BackwardSweep {
    /** Which sums a sweep follows, and how it numbers them. */
    public enum Sums {
        /** The outcomes, from 0 in time order. */
        OUTCOMES,
        /** The detectors from 0 in time order, and after them the observables by their indices. */
        DETECTORS
    }

    /** Hears of the steps, last one first. During a call, the sweep stands just after the step. */
    public interface Listener {
        /** Every step, before the calls for its kind. */
        default void reach(PlacedStep placed) {}

        /** A measurement or a reset adds a uniformly random multiple of some shifts, even without noise. */
        void randomAfter(PlacedStep placed, Shifts shifts);

        /** The same for a qudit's start in |0>. */
        void randomAtStart(int qudit, Shifts shifts);

        /** @param herald what a herald of 1 shifts, if the step has one */
        default void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {}

        /** @param shifts what reading an outcome too high by 1 shifts */
        default void misread(PlacedStep placed, double probability, Shifts shifts) {}

        /** Must take the sweep through all rounds. See {@link RepeatPeriod} for a quicker way. */
        default void repeat(PlacedStep placed, Step.Repeat repeat, BackwardSweep sweep) {
            if (Steps.total(repeat.body(), step -> 1) == 0) return;
            for (long round = 0; round < repeat.count(); round++) sweep.undo(repeat.body());
        }
    }

    private final Dimension dimension;
    private final List<PlacedStep> steps;
    private final Sums sums;
    private final Listener listener;
    private final long firstObservable;

    /** The shifts by X on qudit q are at 2q, and those by Z at 2q + 1. */
    private final Shifts[] byAxis;

    /** The shifts by each outcome that lies before this point and is read after it. */
    private Map<Long, Shifts> byOutcome = new HashMap<>();

    private long outcomesBefore;
    private long detectorsBefore;
    private long work;

    /** The process must have fewer than 2^62 outcomes and detectors. */
    public BackwardSweep(QuantumProcess process, Sums sums, Listener listener) {
        this.dimension = process.dimension();
        this.steps = process.inGates().steps();
        this.sums = sums;
        this.listener = listener;
        this.outcomesBefore = process.outcomes();
        this.detectorsBefore = detectors(steps);
        this.firstObservable = detectorsBefore;
        this.byAxis = new Shifts[2 * process.qudits()];
        Arrays.fill(byAxis, Shifts.NONE);
    }

    /** How many detectors some steps declare as they run, or {@link Long#MAX_VALUE} if they are more. */
    public static long detectors(List<PlacedStep> steps) {
        return Steps.total(steps, step -> step instanceof Step.Detector ? 1 : 0);
    }

    /** Goes from the end to the start, once. */
    public void run() {
        undo(steps);
        for (int qudit = 0; 2 * qudit < byAxis.length; qudit++) {
            if (!byZ(qudit).isEmpty()) listener.randomAtStart(qudit, byZ(qudit));
        }
    }

    /** Goes back across steps that end at this point. */
    public void undo(List<PlacedStep> block) {
        Undoing undoing = new Undoing();
        for (int i = block.size() - 1; i >= 0; i--) {
            if (i % 64 == 0) Cancellation.check();
            work++;
            undoing.placed = block.get(i);
            listener.reach(undoing.placed);
            undoing.placed.step().accept(undoing);
        }
    }

    public Shifts byX(int qudit) {
        return byAxis[2 * qudit];
    }

    public Shifts byZ(int qudit) {
        return byAxis[2 * qudit + 1];
    }

    /** The shifts by a Pauli at this point. */
    public Shifts by(SparsePauli pauli) {
        Shifts total = Shifts.NONE;
        for (SparsePauli.OnQudit factor : pauli.factors()) {
            total = plus(plus(total, byX(factor.qudit()), factor.x()), byZ(factor.qudit()), factor.z());
        }
        return total;
    }

    /** The steps, gates and terms that the sweep has handled, which is a measure of its time. */
    public long work() {
        return work;
    }

    public long outcomesBefore() {
        return outcomesBefore;
    }

    public long detectorsBefore() {
        return detectorsBefore;
    }

    List<Shifts> byAxis() {
        return Collections.unmodifiableList(Arrays.asList(byAxis));
    }

    Map<Long, Shifts> byOutcome() {
        return Collections.unmodifiableMap(byOutcome);
    }

    void replaceAll(UnaryOperator<Shifts> change) {
        for (int axis = 0; axis < byAxis.length; axis++) byAxis[axis] = change.apply(byAxis[axis]);
        byOutcome.replaceAll((outcome, shifts) -> change.apply(shifts));
        byOutcome.values().removeIf(Shifts::isEmpty);
    }

    /** Goes back across some outcomes and detectors at once. What the outcomes from {@code firstMoved} on shift goes along. */
    void jump(long outcomes, long detectors, long firstMoved) {
        Map<Long, Shifts> moved = new HashMap<>();
        byOutcome.forEach((outcome, shifts) -> moved.put(outcome < firstMoved ? outcome : outcome - outcomes, shifts));
        byOutcome = moved;
        outcomesBefore -= outcomes;
        detectorsBefore -= detectors;
    }

    private Shifts plus(Shifts shifts, Shifts more, long factor) {
        if (factor == 0 || more.isEmpty()) return shifts;
        work += shifts.size() + more.size();
        return shifts.plus(more, factor, dimension);
    }

    private void add(int axis, Shifts more, long factor) {
        byAxis[axis] = plus(byAxis[axis], more, factor);
    }

    /** A Pauli E here now also shifts by ω(P, E) times a factor times some shifts. */
    private void addCommutator(SparsePauli pauli, Shifts shifts, long factor) {
        if (shifts.isEmpty()) return;
        for (SparsePauli.OnQudit on : pauli.factors()) {
            add(2 * on.qudit(), shifts, factor * on.z());
            add(2 * on.qudit() + 1, shifts, -factor * on.x());
        }
    }

    private void addReader(OutcomeSum sum, Shifts shifts) {
        for (OutcomeSum.Summand term : sum.terms()) {
            Long outcome = term.absolute(outcomesBefore);
            Shifts total = plus(byOutcome.getOrDefault(outcome, Shifts.NONE), shifts, term.coefficient());
            if (total.isEmpty()) byOutcome.remove(outcome);
            else byOutcome.put(outcome, total);
        }
    }

    /** Goes back across the latest outcome, and gives its shifts. */
    private Shifts passOutcome() {
        Shifts read = byOutcome.remove(--outcomesBefore);
        if (read == null) read = Shifts.NONE;
        return sums == Sums.OUTCOMES ? plus(read, Shifts.of(outcomesBefore), 1) : read;
    }

    /** A Pauli before a gate shifts what its image after the gate does. */
    private void undo(Operation gate, int first, int second) {
        work++;
        int a = 2 * first;
        int b = 2 * second;
        int power = gate.power();
        switch (gate.gate()) {
            case X, Z -> {}
            case F -> {
                for (int turn = 0; turn < (power & 3); turn++) {
                    exchange(a, a + 1);
                    byAxis[a + 1] = plus(Shifts.NONE, byAxis[a + 1], -1);
                }
            }
            case S -> add(a, byAxis[a + 1], power);
            case SUM -> {
                add(a, byAxis[b], power);
                add(b + 1, byAxis[a + 1], -power);
            }
            case CZ -> {
                add(a, byAxis[b + 1], power);
                add(b, byAxis[a + 1], power);
            }
            case SWAP -> {
                if (power % 2 == 0) return;
                exchange(a, b);
                exchange(a + 1, b + 1);
            }
        }
    }

    private void exchange(int a, int b) {
        Shifts held = byAxis[a];
        byAxis[a] = byAxis[b];
        byAxis[b] = held;
    }

    private final class Undoing implements Step.Visitor<RuntimeException> {
        private PlacedStep placed = new PlacedStep(Step.Tick.ALL);

        @Override
        public void unitary(UnitaryStep step) {
            if (step instanceof UnitaryStep.Named named) {
                List<Operation> gates = named.gate().circuit.gates();
                for (int i = gates.size() - 1; i >= 0; i--) {
                    Operation gate = gates.get(i);
                    List<Integer> targets = named.targets();
                    undo(gate, targets.get(gate.first()), targets.get(Math.max(0, gate.second())));
                }
            } else if (step instanceof UnitaryStep.PauliPhase phase) {
                addCommutator(phase.axis(), by(phase.axis()), phase.power());
            } else {
                List<Operation> gates = step.gates();
                for (int i = gates.size() - 1; i >= 0; i--) {
                    if (i % 1024 == 1023) Cancellation.check();
                    Operation gate = gates.get(i);
                    undo(gate, gate.first(), gate.second());
                }
            }
        }

        /** A Pauli before a reset loses its part along the target's X. Its part along Z is lost among the random ones. */
        @Override
        public void reset(Step.Reset step) {
            QuditAxes target = step.target();
            Shifts random = by(target.z());
            if (!random.isEmpty()) listener.randomAfter(placed, random);
            addCommutator(target.z(), by(target.x()), -1);
            addCommutator(target.x(), random, 1);
        }

        @Override
        public void measure(Step.Measure step) {
            if (step.resets()) reset(step.reset());
            Shifts random = by(step.pauli());
            if (!random.isEmpty()) listener.randomAfter(placed, random);
            Shifts shifts = passOutcome();
            if (step.misread() > 0) listener.misread(placed, step.misread(), shifts);
            addCommutator(step.pauli(), shifts, 1);
        }

        @Override
        public void correct(Step.Correct step) {
            addReader(step.power(), by(step.pauli()));
        }

        @Override
        public void sweep(Step.Sweep step) {}

        @Override
        public void noise(NoiseStep step) {
            listener.noise(placed, step, step.outcomes() > 0 ? passOutcome() : Shifts.NONE);
        }

        @Override
        public void detector(Step.Detector step) {
            detectorsBefore--;
            if (sums == Sums.DETECTORS) addReader(step.sum(), Shifts.of(detectorsBefore));
        }

        @Override
        public void observable(Step.Observable step) {
            if (sums != Sums.DETECTORS) return;
            Shifts shifts = Shifts.of(firstObservable + step.index());
            addReader(step.sum(), shifts);
            addCommutator(step.pauli(), shifts, 1);
        }

        @Override
        public void tick(Step.Tick step) {}

        @Override
        public void remark(Remark step) {}

        @Override
        public void repeat(Step.Repeat step) {
            listener.repeat(placed, step, BackwardSweep.this);
        }
    }
}
