package dev.lpc.process.sample;

import dev.lpc.process.QuantumProcess;
import dev.lpc.process.faults.BackwardSweep;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** All the noise of a process by what it does to a shot, so that a shot costs only the faults that occur in it. */
final class FaultTable implements ShotMethod {
    private final List<PoissonGroup> poissonGroups = new ArrayList<>();
    private final List<MechanismGroup> mechanismGroups = new ArrayList<>();
    private final int d;
    private final int batchShots;
    private double work;

    private FaultTable(FaultGathering found, int shotBytes) {
        d = found.dimension.value();
        work = 0.03 * shotBytes;
        long tableBytes = 0;
        Map<List<Long>, List<RepeatedFault>> byKind = new LinkedHashMap<>();
        for (RepeatedFault fault : found.faults(shotBytes)) {
            int weight = fault.changes().words.length;
            work += fault.rate() * fault.copies() * (2 + 1.2 * weight);
            tableBytes += Long.BYTES * (weight + 1L);
            byKind.computeIfAbsent(
                            List.of((long) weight, (long) fault.copies(), fault.spacing()), kind -> new ArrayList<>())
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
        int shotBytes = ShotBatch.shotBytes(process.dimension(), width);
        return FaultGathering.of(process, sums).map(found -> new FaultTable(found, shotBytes));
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
}
