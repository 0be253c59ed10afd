package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.RepeatPeriod;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Collects the noise of a process for a {@link FaultTable}, in one sweep from its end. */
final class FaultGathering implements BackwardSweep.Listener {
    /** Bounds on the table, which keep it to about 200 MB and a few seconds while it is built. */
    private static final long MAX_STEPS = 1_000_000;

    private static final long MAX_TERMS = 8_000_000;
    private static final long MAX_SWEEP_WORK = 100_000_000;

    /** A repeat is followed to its start if so many rounds show no period. */
    private static final int MAX_LOOKS = 64;

    /** Ends the sweep early. */
    private static final class NoTable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private record Link(double probability, Shifts shifts) {}

    final Dimension dimension;
    final List<Mechanism> mechanisms = new ArrayList<>();

    private final BackwardSweep sweep;
    private final List<RepeatedFault> folded = new ArrayList<>();
    private Map<ByteChanges, double[]> rates = new LinkedHashMap<>();

    /** The later faults of a chain whose start is still to come, in time order. */
    private final Deque<Link> chain = new ArrayDeque<>();

    /** Outcomes get less effort, since the sweep may learn only at its end that one is random. */
    private final int thrift;

    private boolean mayFold;
    private double terms;
    private long steps;

    private FaultGathering(QuantumProcess process, BackwardSweep.Sums sums) {
        dimension = process.dimension();
        thrift = sums == BackwardSweep.Sums.OUTCOMES ? 32 : 1;
        sweep = new BackwardSweep(process, sums, this);
        mayFold = sums == BackwardSweep.Sums.DETECTORS;
    }

    /** It is empty if a value is random without noise, or the table would be too large. */
    static Optional<FaultGathering> of(QuantumProcess process, BackwardSweep.Sums sums) {
        FaultGathering gathering = new FaultGathering(process, sums);
        try {
            gathering.sweep.run();
            gathering.endChain();
            return Optional.of(gathering);
        } catch (NoTable e) {
            return Optional.empty();
        }
    }

    /** The faults that occur a Poisson number of times. Call it once. */
    List<RepeatedFault> faults(int shotBytes) {
        folded.addAll(RepeatedFault.among(rates, shotBytes, ByteChanges.placeBit(dimension.value())));
        return folded;
    }

    @Override
    public void reach(PlacedStep placed) {
        if (++steps > MAX_STEPS || thrift * sweep.work() > MAX_SWEEP_WORK) throw new NoTable();
    }

    private void count(double moreTerms) {
        terms += moreTerms;
        if (thrift * terms > MAX_TERMS) throw new NoTable();
    }

    @Override
    public void repeat(PlacedStep placed, Step.Repeat repeat, BackwardSweep unused) {
        long left = repeat.count();
        long detectors = BackwardSweep.detectors(repeat.body());
        if (mayFold && detectors > 0 && left > 4) {
            long firstLater = sweep.detectorsBefore();
            RepeatPeriod periods = new RepeatPeriod(sweep, repeat);
            long period = 0;
            for (int looks = 0; period == 0 && left > 0 && looks < MAX_LOOKS; looks++) {
                sweep.undo(repeat.body());
                period = periods.look(--left);
            }
            // A copy must lie whole bytes away.
            while (dimension.value() == 2 && period * detectors % Byte.SIZE != 0) period *= 2;
            long copies = period == 0 ? 0 : periods.skippable(left) / period;
            if (copies > 1) {
                long skipped = period * (undoAsCopies(repeat, period, (int) copies, firstLater) - 1);
                periods.jump(skipped);
                left -= period + skipped;
            }
        }
        if (repeat.body().isEmpty()) return;
        if (left > MAX_STEPS / repeat.body().size()) throw new NoTable();
        for (; left > 0; left--) sweep.undo(repeat.body());
    }

    /** Goes back across a period, and adds its faults for some periods. It says for how many: all those, or else one. */
    private int undoAsCopies(Step.Repeat repeat, long period, int wanted, long firstLater) {
        int d = dimension.value();
        Map<ByteChanges, double[]> outside = rates;
        Map<ByteChanges, double[]> inside = new LinkedHashMap<>();
        int mechanismsBefore = mechanisms.size();
        boolean isAlone = chain.isEmpty();
        rates = inside;
        mayFold = false;
        for (long round = 0; round < period; round++) sweep.undo(repeat.body());
        mayFold = true;
        rates = outside;
        isAlone &= chain.isEmpty() && mechanisms.size() == mechanismsBefore;
        int copies =
                isAlone && inside.keySet().stream().allMatch(changes -> changes.splitsAt(firstLater, d)) ? wanted : 1;
        long spacing =
                (period * BackwardSweep.detectors(repeat.body()) / (d == 2 ? Byte.SIZE : 1)) << ByteChanges.placeBit(d);
        inside.forEach((changes, rate) -> {
            // What a fault does to an observable or a later detector stays in place, so each of its copies is a fault.
            int moving = changes.before(firstLater, d);
            int most = copies > 1 && moving == changes.words.length ? RepeatedFault.MAX_COPIES : 1;
            for (int done = 0; done < copies; done += most) {
                ByteChanges moved = changes.movedBack(done * spacing, moving);
                if (most == 1) {
                    addRate(moved, rate[0]);
                } else {
                    count(moving);
                    folded.add(new RepeatedFault(rate[0], moved, Math.min(most, copies - done), spacing));
                }
            }
        });
        return copies;
    }

    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {
        throw new NoTable();
    }

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {
        throw new NoTable();
    }

    @Override
    public void misread(PlacedStep placed, double probability, Shifts shifts) {
        add(Mechanism.misread(probability, shifts, dimension));
    }

    @Override
    public void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {
        if (noise instanceof NoiseStep.Fault fault && fault.chain() != NoiseStep.Chain.NONE) {
            chain.addFirst(new Link(fault.probability(), sweep.by(fault.pauli())));
            count(chain.getFirst().shifts.size());
            if (fault.chain() == NoiseStep.Chain.FIRST) endChain();
        } else {
            add(Mechanism.of(noise, sweep::by, herald, dimension));
        }
    }

    private void endChain() {
        double[] totals = new double[chain.size()];
        Shifts[] cases = new Shifts[chain.size()];
        double total = 0;
        for (int i = 0; i < cases.length; i++) {
            Link link = chain.removeFirst();
            total += (1 - total) * link.probability;
            totals[i] = total;
            cases[i] = link.shifts;
        }
        add(Mechanism.oneOf(totals, cases, dimension));
    }

    private void add(Mechanism mechanism) {
        if (mechanism.probability() == 0 || (mechanism instanceof Mechanism.Uniform uniform && addAsRates(uniform)))
            return;
        double each = mechanism.terms();
        if (each == 0) return;
        mechanisms.add(mechanism);
        count((8 + each) * (mechanism instanceof Mechanism.OneOf some ? some.cases().length : 1));
    }

    /** Lets a mechanism occur a Poisson number of times, unless it is too wide or too likely for that. */
    private boolean addAsRates(Mechanism.Uniform mechanism) {
        Shifts[] generators = mechanism.generators();
        int d = dimension.value();
        if (generators.length > ByteChanges.MAX_GENERATORS || d > ByteChanges.MAX_DIMENSION) return false;
        int order = 1;
        for (int i = 0; i < generators.length; i++) order *= d;
        // The mechanism is the same as adding a uniform element of its group, 0 included, with this probability.
        double mixing = mechanism.probability() * order / (order - 1);
        if (mixing > 0.9) return false;
        double rate = ShotRandom.rate(mixing);
        if (d > 2) {
            addRate(ByteChanges.ofMultiples(generators), rate);
            return true;
        }
        // Qubits have so few elements that each can be a fault of its own, and merge with those of other steps.
        Shifts element = Shifts.NONE;
        for (int gray = 1; gray < order; gray++) {
            element = element.plus(generators[Integer.numberOfTrailingZeros(gray)], 1, dimension);
            addRate(ByteChanges.ofBits(element), rate / order);
        }
        return true;
    }

    private void addRate(ByteChanges changes, double rate) {
        if (changes.words.length == 0 || rate == 0) return;
        double[] total = rates.computeIfAbsent(changes, unseen -> new double[1]);
        if (total[0] == 0) count(5 + changes.words.length);
        total[0] += rate;
    }
}
