package dev.lpc.process.errors;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import dev.lpc.process.errors.ErrorModel.Block;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.errors.ErrorModel.Loop;
import dev.lpc.process.errors.ErrorModel.Stretch;
import dev.lpc.process.faults.BackwardSweep;
import dev.lpc.process.faults.FixedValues;
import dev.lpc.process.faults.NoiseEffects;
import dev.lpc.process.faults.RepeatPeriod;
import dev.lpc.process.faults.Shifts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Builds a model in one sweep from the end of a process to its start, and folds the rounds that act alike. */
final class ErrorAnalysis implements BackwardSweep.Listener {
    /** The work after which a repeat that has not folded is judged by what all its rounds would take. */
    private static final long TRIAL_WORK = 20_000_000;

    private static final long MAX_WORK = 500_000_000;

    /** The work that a round or a declaration counts, and that a look for a period counts for each qudit. */
    private static final int OVERHEAD = 32;

    /** A fault mostly reaches the detectors of two rounds. Then the round before the last two is the body of a loop. */
    private static final int SETTLING_ROUNDS = 2;

    private final QuantumProcess process;
    private final boolean decomposes;
    private final long detectors;
    private final BackwardSweep sweep;
    private final MechanismTable table;
    private final NoiseEffects effects;
    private final Set<PlacedStep> observables =
            new TreeSet<>(Comparator.comparingInt((PlacedStep placed) -> ((Step.Observable) placed.step()).index())
                    .thenComparing(PlacedStep::tag));

    /** The finished blocks, and the declarations of the open stretch. Both have the latest first. */
    private final List<Block> blocks = new ArrayList<>();

    private final List<PlacedStep> declarations = new ArrayList<>();
    private long overhead;

    ErrorAnalysis(QuantumProcess process, boolean decomposes) {
        boolean isOnQubits = process.dimension().value() == 2;
        if (decomposes && !isOnQubits) {
            throw new UsageException(
                    "`--decompose` needs qubits, and this process has dimension "
                            + process.dimension().value(),
                    "Leave it out. Matching pairs up events, and these cancel in pairs only at d = 2.");
        }
        this.process = process;
        this.decomposes = decomposes;
        this.sweep = new BackwardSweep(process, BackwardSweep.Sums.DETECTORS, this);
        this.detectors = sweep.detectorsBefore();
        this.table = isOnQubits ? new QubitMechanisms(detectors, decomposes) : new QuditMechanisms(process.dimension());
        this.effects = new NoiseEffects(sweep, process.dimension(), table);
    }

    ErrorModel model() {
        boolean hasSums = detectors > 0
                || process.first(Step.Observable.class::isInstance).isPresent();
        // This refuses a process whose sums cannot be numbered.
        if (Math.max(detectors, sweep.outcomesBefore()) >= 1L << 62) FixedValues.require(process);
        if (hasSums) sweep.run();
        effects.endChain();
        endStretch();
        List<Block> all = takeReversed(blocks);
        return new ErrorModel(
                process.dimension(),
                detectors,
                decomposes ? Decomposition.of(all, detectors) : all,
                List.copyOf(observables),
                table.approximated());
    }

    @Override
    public void reach(PlacedStep placed) {
        if (placed.step() instanceof Step.Detector || placed.step() instanceof Remark.Shift) {
            declarations.add(placed);
            overhead += OVERHEAD;
        } else if (placed.step() instanceof Step.Observable) {
            observables.add(placed);
        }
    }

    @Override
    public void noise(PlacedStep placed, NoiseStep noise, Shifts herald) {
        effects.noise(placed, noise, herald);
    }

    @Override
    public void misread(PlacedStep placed, double probability, Shifts shifts) {
        effects.misread(placed, probability, shifts);
    }

    @Override
    public void randomAfter(PlacedStep placed, Shifts shifts) {
        throw notFixed();
    }

    @Override
    public void randomAtStart(int qudit, Shifts shifts) {
        throw notFixed();
    }

    private IllegalStateException notFixed() {
        FixedValues.require(process);
        return new IllegalStateException("two sweeps disagree on whether a sum is fixed");
    }

    @Override
    public void repeat(PlacedStep placed, Step.Repeat repeat, BackwardSweep unused) {
        new Folding(placed, repeat).run();
    }

    /** Ends the open stretch at this point of the sweep, and gives the number of blocks so far. */
    private int endStretch() {
        List<ErrorMechanism> mechanisms = table.drain();
        if (!mechanisms.isEmpty() || !declarations.isEmpty()) {
            blocks.add(new Stretch(sweep.detectorsBefore(), mechanisms, takeReversed(declarations)));
        }
        return blocks.size();
    }

    private static <T> List<T> takeReversed(List<T> list) {
        List<T> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        list.clear();
        return reversed;
    }

    private long work() {
        return sweep.work() + table.work + overhead;
    }

    /** The way through one repeat. */
    private final class Folding {
        private final PlacedStep placed;
        private final Step.Repeat repeat;
        private final long firstLaterDetector = sweep.detectorsBefore();
        private final long workBefore = work();
        private long left;
        private long undone;

        /** After a period that could not be folded, the rounds left when it ends. */
        private long leftAtNextTry = Long.MAX_VALUE;

        Folding(PlacedStep placed, Step.Repeat repeat) {
            this.placed = placed;
            this.repeat = repeat;
            this.left = repeat.count();
        }

        void run() {
            if (left < SETTLING_ROUNDS + 2) {
                undo(left);
                return;
            }
            RepeatPeriod periods = new RepeatPeriod(sweep, repeat);
            undo(SETTLING_ROUNDS);
            // A chain that runs from round to round has other probabilities in each.
            if (effects.isInChain() && hasChain()) {
                undo(left);
                return;
            }
            periods.look(left);
            int start = endStretch();
            long leftAtStart = left;
            while (left > 0) {
                undo(1);
                if (left > leftAtNextTry) continue;
                overhead += (long) OVERHEAD * process.qudits();
                long period = periods.look(left);
                if (period == 0) continue;
                boolean hasBody = leftAtStart - left == period;
                if (periods.skippable(left) / period < (hasBody ? 1 : 2)) continue;
                if (!hasBody) {
                    start = endStretch();
                    undo(period);
                }
                fold(periods, period, blocks.subList(start, endStretch()));
            }
        }

        private boolean hasChain() {
            return Steps.written(repeat.body())
                    .anyMatch(inner ->
                            inner.step() instanceof NoiseStep.Fault fault && fault.chain() != NoiseStep.Chain.NONE);
        }

        /** Makes a loop of the blocks of one period, and skips the other periods. */
        private void fold(RepeatPeriod periods, long period, List<Block> body) {
            long more = periods.skippable(left) / period;
            if (sweep.detectorsBefore() < firstLaterDetector && shiftsLaterDetector(body)) {
                // A loop moves on all the detectors that it names.
                leftAtNextTry = left - more * period;
                return;
            }
            if (!body.isEmpty()) {
                long each = period * BackwardSweep.detectors(repeat.body());
                blocks.add(new Loop(more + 1, each, takeReversed(body), placed.tag()));
            }
            periods.jump(more * period);
            left -= more * period;
        }

        private boolean shiftsLaterDetector(List<Block> body) {
            return body.stream()
                    .flatMap(Block::stretches)
                    .flatMap(stretch -> stretch.mechanisms().stream())
                    .anyMatch(this::shiftsLaterDetector);
        }

        private boolean shiftsLaterDetector(ErrorMechanism mechanism) {
            for (Shifts part : mechanism.parts()) {
                int weight = Decomposition.weight(part, detectors);
                if (weight > 0 && part.sum(weight - 1) >= firstLaterDetector) return true;
            }
            return false;
        }

        private void undo(long rounds) {
            for (long round = 0; round < rounds; round++) {
                double spent = work() - workBefore;
                // A large body gets a few rounds in which to settle.
                boolean isJudged = undone > 2 * SETTLING_ROUNDS && spent > TRIAL_WORK;
                if (spent + (isJudged ? spent / undone * left : 0) > MAX_WORK) throw tooLong();
                sweep.undo(repeat.body());
                overhead += OVERHEAD;
                undone++;
                left--;
            }
        }

        private DiagnosticException tooLong() {
            return new DiagnosticException(
                    Diagnostic.error(Kind.LIMIT, placed.span(), "this repeat is too long for an error model")
                            .withNote(String.format(
                                    Locale.ROOT,
                                    "Rounds are unfolded until they have the same errors, each on its own detectors."
                                            + " That may take %,d operations.",
                                    MAX_WORK))
                            .withHint("Lower its count, or let each detector compare nearby rounds."));
        }
    }
}
