package dev.lpc.process.faults;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks that every detector and observable has one value when a process runs without noise from |0…0>. */
public final class FixedValues implements BackwardSweep.Listener {
    /** The work in one outermost repeat, which takes about a second. */
    private static final long MAX_WORK = 100_000_000;

    /** The work that a round counts beside its steps, and that a look at the whole sweep counts for each term. */
    private static final int OVERHEAD = 16;

    private final QuantumProcess process;
    private final long detectors;
    private final BackwardSweep sweep;
    private long overhead;
    private long workLimit = Long.MAX_VALUE;

    /** What the latest look at the whole sweep cost. Looks are spaced by it, so that they never take most of the time. */
    private long lookCost;

    private long workAtLook;

    private FixedValues(QuantumProcess process, long detectors) {
        this.process = process;
        this.detectors = detectors;
        this.sweep = new BackwardSweep(process, BackwardSweep.Sums.DETECTORS, this);
        this.lookCost = 2L * process.qudits();
    }

    /** @throws DiagnosticException of the kind {@code not-fixed}, or {@code limit} if a long repeat has no short period */
    public static void require(QuantumProcess process) {
        long detectors = BackwardSweep.detectors(process.steps());
        if (detectors == 0 && process.first(Step.Observable.class::isInstance).isEmpty()) return;
        if (Math.max(detectors, process.outcomes()) >= 1L << 62) {
            throw tooLong(
                    process.first(Step.Repeat.class::isInstance).orElseThrow(),
                    "A process may have up to 2^62 outcomes, and as many detectors.");
        }
        new FixedValues(process, detectors).sweep.run();
    }

    @Override
    public void reach(PlacedStep placed) {
        if (sweep.work() - workAtLook > 64 * (lookCost + 1024)) dropTwins();
    }

    @Override
    public void repeat(PlacedStep placed, Step.Repeat repeat, BackwardSweep unused) {
        long outerLimit = workLimit;
        workLimit = Math.min(outerLimit, sweep.work() + overhead + MAX_WORK);
        RepeatPeriod period = new RepeatPeriod(sweep, repeat);
        long sinceLook = 0;
        for (long left = repeat.count(); left > 0; ) {
            if (left < repeat.count() && sweep.work() + overhead > workLimit) {
                throw tooLong(
                        placed,
                        String.format(
                                Locale.ROOT,
                                "The check of detectors and observables skips rounds once they act alike. Until then it may take %,d operations.",
                                MAX_WORK));
            }
            long before = sweep.work();
            sweep.undo(repeat.body());
            left--;
            overhead += OVERHEAD;
            sinceLook += sweep.work() - before + OVERHEAD;
            if (left > 1 && sinceLook >= lookCost) {
                sinceLook = 0;
                dropTwins();
                overhead += OVERHEAD * lookCost;
                left -= period.skip(left);
            }
        }
        workLimit = outerLimit;
    }

    /**
     * Of detectors that everything shifts alike, follows only the first. Otherwise those that reach back to the start
     * pile up, and a repeat of them has no period.
     */
    private void dropTwins() {
        List<Shifts> all = new ArrayList<>(sweep.byAxis());
        all.addAll(sweep.byOutcome().values());
        Map<Long, List<Long>> causes = new TreeMap<>();
        lookCost = all.size();
        for (int cause = 0; cause < all.size(); cause++) {
            Shifts shifts = all.get(cause);
            lookCost += shifts.size();
            for (int i = 0; i < shifts.size() && shifts.sum(i) < detectors; i++) {
                causes.computeIfAbsent(shifts.sum(i), sum -> new ArrayList<>())
                        .add((long) cause << 32 | shifts.amount(i));
            }
        }
        Set<List<Long>> seen = new HashSet<>();
        causes.values().removeIf(seen::add);
        if (!causes.isEmpty()) sweep.replaceAll(shifts -> shifts.without(causes::containsKey));
        workAtLook = sweep.work();
    }

    private static DiagnosticException tooLong(PlacedStep repeat, String note) {
        return new DiagnosticException(Diagnostic.error(Kind.LIMIT, repeat.span(), "this repeat is too long to check")
                .withNote(note)
                .withHint("Lower its count."));
    }

    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {
        String cause = placed.step() instanceof Step.Measure measure
                ? (measure.resets() ? "measurement and reset of " : "measurement of ") + measure.pauli()
                : "reset";
        Diagnostic error = notFixed(shifts.sum(0));
        throw new DiagnosticException(
                placed.span().equals(Span.NOWHERE)
                        ? error.withNote("A " + cause + " makes it random.")
                        : error.withRelated(placed.span(), "this " + cause + " makes it random"));
    }

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {
        Diagnostic error = notFixed(shifts.sum(0));
        Span firstUse = process.first(step -> !(step instanceof Step.Repeat || step instanceof Step.Tick)
                        && !(step instanceof Remark)
                        && step.qudits().anyMatch(used -> used == qudit))
                .map(PlacedStep::span)
                .orElse(Span.NOWHERE);
        String cause = "qudit " + qudit + " starts in |0>";
        throw new DiagnosticException(
                firstUse.equals(Span.NOWHERE) || firstUse.equals(error.at().span())
                        ? error.withNote("It is random because " + cause + ".")
                        : error.withRelated(firstUse, cause + " before this, which makes it random"));
    }

    private Diagnostic notFixed(long sum) {
        boolean isDetector = sum < detectors;
        PlacedStep claim = isDetector ? detector(process.steps(), sum) : lastPartOfObservable(sum - detectors);
        String name = isDetector ? "detector " + sum : "observable " + (sum - detectors);
        return Diagnostic.error(Kind.NOT_FIXED, claim.span(), name + " is not fixed")
                .labelled("this is random even without noise")
                .withHint("Look for an outcome that its sum lacks, or a reset or measurement in the wrong basis.");
    }

    private static PlacedStep detector(List<PlacedStep> steps, long index) {
        long left = index;
        for (PlacedStep placed : steps) {
            long here = BackwardSweep.detectors(List.of(placed));
            if (left < here) {
                return placed.step() instanceof Step.Repeat repeat
                        ? detector(repeat.body(), left % (here / repeat.count()))
                        : placed;
            }
            left -= here;
        }
        throw new IllegalArgumentException("there is no detector " + index);
    }

    private PlacedStep lastPartOfObservable(long index) {
        return Steps.written(process.steps())
                .filter(placed -> placed.step() instanceof Step.Observable part && part.index() == index)
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }
}
