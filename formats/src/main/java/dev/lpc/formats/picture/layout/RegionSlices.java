package dev.lpc.formats.picture.layout;

import dev.lpc.English;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/**
 * The time slices that the region of one detector or observable runs through. After each layer the region is a Pauli, and a
 * fault there changes the value just if it does not commute with that Pauli.
 */
public final class RegionSlices implements BackwardSweep.Listener {
    private static final long MAX_UNFOLDED = 2_000_000;

    private final QuantumProcess process;
    private final BackwardSweep sweep;

    /** The region at each tick. */
    private final Deque<SparsePauli> regions = new ArrayDeque<>();

    private RegionSlices(QuantumProcess process) {
        this.process = process;
        this.sweep = new BackwardSweep(process, BackwardSweep.Sums.DETECTORS, this);
    }

    /** @param wanted a name like {@code D5} or {@code L0} */
    public static List<TimeSlice> of(QuantumProcess source, String wanted) {
        String name = wanted.toUpperCase(Locale.ROOT);
        RegionSlices pass = new RegionSlices(withOnly(name, source));
        pass.sweep.run();
        List<SparsePauli> regions = List.copyOf(pass.regions);
        List<TimeSlice> all = TimeSlice.of(pass.process);
        List<TimeSlice> shown = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            int tick = all.get(i).ticksBefore();
            boolean endsLayer = i + 1 == all.size() || all.get(i + 1).ticksBefore() > tick;
            SparsePauli after = regions.get(tick);
            if (after.factors().isEmpty() && regions.get(tick - 1).factors().isEmpty()) continue;
            shown.add(all.get(i).withRegion(name, endsLayer ? WireMark.of(after, WireMark.Shape.BOX) : List.of()));
        }
        if (shown.isEmpty()) {
            throw new UsageException(
                    "the region of " + name + " crosses no tick",
                    "Put a tick between its resets and its measurements.");
        }
        return shown;
    }

    /** The steps unfolded and between ticks, without noise and with only the one detector or observable. */
    private static QuantumProcess withOnly(String name, QuantumProcess source) {
        long index = name.matches("[DL]\\d{1,18}") ? Long.parseLong(name.substring(1)) : -1;
        boolean isDetector = name.startsWith("D");
        boolean hasTicks = source.first(Step.Tick.ALL::equals).isPresent();
        PlacedStep tick = new PlacedStep(Step.Tick.ALL);
        List<PlacedStep> steps = new ArrayList<>(List.of(tick));
        long[] detectors = {0};
        BitSet busy = new BitSet();
        Steps.unfold(source.noiseless().steps(), MAX_UNFOLDED, "A picture of a region", placed -> {
            Step step = placed.step();
            if (step instanceof Step.Detector && (detectors[0]++ != index || !isDetector)) return;
            if (step instanceof Step.Observable part && (part.index() != index || isDetector)) return;
            if (step instanceof Step.Tick && !step.equals(Step.Tick.ALL)) return;
            if (!hasTicks && step.qudits().anyMatch(busy::get)) {
                steps.add(tick);
                busy.clear();
            }
            if (!hasTicks) step.qudits().forEach(busy::set);
            steps.add(placed);
        });
        steps.add(tick);
        QuantumProcess process = source.with(steps);
        if (process.first(Step::isClaim).isEmpty()) {
            throw new UsageException(
                    "this process has no detector or observable `" + name + "`",
                    "Name one like `D0` or `L0`. It has " + English.count(detectors[0], "detector") + ".");
        }
        return process;
    }

    @Override
    public void reach(PlacedStep placed) {
        if (!(placed.step() instanceof Step.Tick)) return;
        List<SparsePauli.OnQudit> factors = new ArrayList<>();
        for (int qudit = 0; qudit < process.qudits(); qudit++) {
            factors.add(new SparsePauli.OnQudit(qudit, -amount(sweep.byZ(qudit)), amount(sweep.byX(qudit))));
        }
        regions.addFirst(new SparsePauli(process.dimension(), 0, factors));
    }

    private static int amount(Shifts ofTheOnlySum) {
        return ofTheOnlySum.isEmpty() ? 0 : ofTheOnlySum.amount(0);
    }

    /** A region that is not fixed is drawn too, since that is when people need to see it. */
    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {}

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {}
}
