package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Steps;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** All the noise of a process by what it does to a shot, so that a shot costs only the faults that occur in it. */
final class FaultTable implements ShotMethod {
    /** Bounds on the table, which keep it to about 200 MB and a few seconds while it is built. */
    private static final long MAX_STEPS = 1_000_000;

    private static final long MAX_TERMS = 8_000_000;
    private static final long MAX_SWEEP_WORK = 100_000_000;

    private final List<PoissonGroup> poissonGroups = new ArrayList<>();
    private final List<MechanismGroup> mechanismGroups = new ArrayList<>();
    private final int d;
    private final int batchShots;
    private double work;

    private FaultTable(Gathering found, int shotBytes) {
        d = found.dimension.value();
        work = 0.03 * shotBytes;
        long tableBytes = 0;
        Map<Long, List<RepeatedFault>> byKind = new TreeMap<>();
        for (RepeatedFault fault : RepeatedFault.among(found.rates, shotBytes, ByteChanges.placeBit(d))) {
            int weight = fault.changes().words.length;
            work += fault.rate() * fault.copies() * (2 + 1.2 * weight);
            tableBytes += Long.BYTES * (weight + 1L);
            byKind.computeIfAbsent((long) fault.copies() << 32 | weight, kind -> new ArrayList<>())
                    .add(fault);
        }
        Map<Integer, List<Mechanism>> byExponent = new TreeMap<>();
        for (Mechanism mechanism : found.mechanisms) {
            work += mechanism.probability() * (30 + 3 * mechanism.terms());
            byExponent
                    .computeIfAbsent(Math.getExponent(mechanism.probability()), exponent -> new ArrayList<>())
                    .add(mechanism);
        }
        byExponent.values().forEach(mechanisms -> mechanismGroups.add(new MechanismGroup(mechanisms)));
        // A batch should stay in the cache. If the table does not, a larger batch reads it less often.
        int batchBytes = (int) Math.min(1 << 23, Math.max(1 << 18, tableBytes / 4));
        int shots = ShotMethod.shotsThatFit(shotBytes, batchBytes, PoissonGroup.MAX_SHOTS);
        batchShots = Math.max(d == 2 ? 64 : 1, ShotMethod.shotsThatFit(work, 1 << 24, shots));
        for (List<RepeatedFault> alike : byKind.values()) {
            for (int start = 0; start < alike.size(); start += PoissonGroup.MAX_FAULTS) {
                int end = Math.min(alike.size(), start + PoissonGroup.MAX_FAULTS);
                poissonGroups.add(new PoissonGroup(alike.subList(start, end), batchShots));
            }
        }
    }

    /** The table, unless a value is random without noise or the table would be too large. */
    static Optional<FaultTable> of(QuantumProcess process, BackwardSweep.Sums sums, int width) {
        if (Steps.total(process.steps(), step -> 1) > MAX_STEPS) return Optional.empty();
        Gathering gathering = new Gathering(process, sums);
        try {
            gathering.sweep.run();
            gathering.endChain();
        } catch (NoTable e) {
            return Optional.empty();
        }
        return Optional.of(new FaultTable(gathering, ShotBatch.shotBytes(process.dimension(), width)));
    }

    @Override
    public int batchShots() {
        return batchShots;
    }

    @Override
    public double work() {
        return work;
    }

    @Override
    public long fillerBytes() {
        return 0;
    }

    @Override
    public BiConsumer<ShotBatch, ShotRandom> newFiller() {
        Occurrences drawn = new Occurrences(d);
        return (batch, random) -> {
            for (PoissonGroup group : poissonGroups) group.addTo(batch, random, drawn);
            for (MechanismGroup group : mechanismGroups) group.addTo(batch, batch.capacity(), random);
        };
    }

    /** Ends the sweep early. */
    private static final class NoTable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final class Gathering implements BackwardSweep.Listener {
        private record Link(double probability, Shifts shifts) {}

        final Dimension dimension;
        final BackwardSweep sweep;
        final Map<ByteChanges, double[]> rates = new LinkedHashMap<>();
        final List<Mechanism> mechanisms = new ArrayList<>();

        /** The later faults of a chain whose start is still to come, in time order. */
        private final Deque<Link> chain = new ArrayDeque<>();

        /** Outcomes get less effort, since the sweep may learn only at its end that one is random. */
        private final int thrift;

        private double terms;

        Gathering(QuantumProcess process, BackwardSweep.Sums sums) {
            dimension = process.dimension();
            thrift = sums == BackwardSweep.Sums.OUTCOMES ? 32 : 1;
            sweep = new BackwardSweep(process, sums, this);
        }

        @Override
        public void reach(PlacedStep placed) {
            if (thrift * terms > MAX_TERMS || thrift * sweep.work() > MAX_SWEEP_WORK) throw new NoTable();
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
                terms += chain.getFirst().shifts.size();
                if (fault.chain() == NoiseStep.Chain.FIRST) endChain();
            } else {
                add(Mechanism.of(noise, sweep::by, herald, dimension));
            }
        }

        void endChain() {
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
            terms += (8 + each) * (mechanism instanceof Mechanism.OneOf some ? some.cases().length : 1);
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
            if (total[0] == 0) terms += 5 + changes.words.length;
            total[0] += rate;
        }
    }
}
