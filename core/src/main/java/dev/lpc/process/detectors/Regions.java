package dev.lpc.process.detectors;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.UnitaryStep;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.Shifts;
import dev.lpc.process.flow.SparseVector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which faults shift some fixed sums. Faults that shift all of them alike count once, at their last place. */
final class Regions implements BackwardSweep.Listener {
    /** The faults that count. */
    enum Faults {
        /** A wrong outcome, reset or initial state. A region starts and ends with one of these. */
        ENDS,
        /** Also X, Y and Z on each qudit after each step, and the products that the process's noise names. */
        ALL
    }

    /** The layers in which a fault can occur. They count back from 0 at the end. */
    private record Layers(int first, int last) {}

    private final QuantumProcess process;
    private final Faults kind;
    private final BackwardSweep sweep;
    private final Map<Shifts, Layers> lastFirst = new LinkedHashMap<>();
    private final BitSet usedInLayer = new BitSet();
    private int layer;

    private final List<Layers> layers;
    private final List<Check> checks;

    /** @param bare has no repeats, detectors or observables */
    Regions(QuantumProcess bare, List<SparseVector> sums, Faults kind) {
        QuantumProcess misread = bare.with(Steps.replaced(
                bare.steps(),
                placed -> List.of(
                        placed.step() instanceof Step.Measure measure
                                ? placed.with(new Step.Measure(measure.pauli(), 1, measure.resets(), ""))
                                : placed)));
        this.process = bare;
        this.kind = kind;
        this.sweep = new BackwardSweep(Experiment.withDetectors(misread, sums), BackwardSweep.Sums.DETECTORS, this);
        sweep.run();
        for (int qudit = bare.qudits() - 1; qudit >= 0; qudit--) add(sweep.byX(qudit));
        this.layers = new ArrayList<>(lastFirst.values());
        Collections.reverse(layers);
        this.checks = transposed(sums);
    }

    private List<Check> transposed(List<SparseVector> sums) {
        List<Shifts> faults = new ArrayList<>(lastFirst.keySet());
        Collections.reverse(faults);
        List<SparseVector.Builder> regions =
                sums.stream().map(sum -> new SparseVector.Builder(0)).toList();
        for (int fault = 0; fault < faults.size(); fault++) {
            Shifts shifts = faults.get(fault);
            for (int i = 0; i < shifts.size(); i++)
                regions.get((int) shifts.sum(i)).add(fault, shifts.amount(i));
        }
        return IntStream.range(0, sums.size())
                .mapToObj(i -> new Check(sums.get(i), regions.get(i).build()))
                .toList();
    }

    /** One for each sum. */
    List<Check> checks() {
        return checks;
    }

    int faults() {
        return layers.size();
    }

    /** For how many layers a check lasts, with each of its faults at the place that suits best. */
    int duration(Check check) {
        int start = 0;
        int end = layer;
        for (int i = 0; i < check.weight(); i++) {
            Layers fault = layers.get(check.region().key(i));
            start = Math.min(start, fault.last);
            end = Math.max(end, fault.first);
        }
        return Math.max(0, end - start);
    }

    private void add(Shifts shifts) {
        if (shifts.isEmpty()) return;
        lastFirst.merge(shifts, new Layers(layer, layer), (later, here) -> new Layers(here.first, later.last));
    }

    @Override
    public void reach(PlacedStep placed) {
        Step step = placed.step();
        if (!(step instanceof UnitaryStep || step instanceof Step.Measure || step instanceof Step.Reset)) return;
        int[] qudits = step.qudits().toArray();
        for (int qudit : qudits) {
            if (!usedInLayer.get(qudit)) continue;
            usedInLayer.clear();
            layer--;
        }
        for (int qudit : qudits) usedInLayer.set(qudit);
        if (step instanceof Step.Reset reset) add(sweep.by(reset.target().x()));
        if (step instanceof Step.Measure measure && measure.resets()) {
            add(sweep.by(measure.reset().target().x()));
        }
        if (kind == Faults.ENDS) return;
        for (int qudit : qudits) {
            add(sweep.byX(qudit));
            add(sweep.byZ(qudit));
            add(sweep.by(SparsePauli.single(process.dimension(), qudit, 1, 1)));
        }
    }

    @Override
    public void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {
        add(herald);
        if (kind == Faults.ALL && noise instanceof NoiseStep.Fault fault) add(sweep.by(fault.pauli()));
    }

    @Override
    public void misread(PlacedStep placed, double probability, Shifts shifts) {
        add(shifts);
    }

    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {
        throw new IllegalStateException("a check is random");
    }

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {
        throw new IllegalStateException("a check is random");
    }
}
