package dev.lpc.process.faults;

import dev.lpc.process.OutcomeSum;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Notices by Brent's method that a sweep of detectors has become periodic in a repeat, and then skips whole periods.
 *
 * <p>The repeat's own detectors move with the rounds, and so do the outcomes that its steps can reach by counting back.
 * Later detectors, observables and earlier outcomes stay where they are.
 */
public final class RepeatPeriod {
    /** The sweep between two rounds, with all that moves counted back from there. */
    private record State(List<Shifts> byAxis, Map<Long, Shifts> byOutcome) {}

    private final BackwardSweep sweep;
    private final long outcomesPerRound;
    private final long detectorsPerRound;
    private final long firstLaterSum;
    private long lookback;
    private long lastAbsolute = -1;

    private @Nullable State saved;
    private long roundsLeftAtSaved;
    private long looks;

    /** For a sweep that stands at the end of the repeat. */
    public RepeatPeriod(BackwardSweep sweep, Step.Repeat repeat) {
        this.sweep = sweep;
        this.outcomesPerRound = Steps.total(repeat.body(), Step::outcomes);
        this.detectorsPerRound = BackwardSweep.detectors(repeat.body());
        this.firstLaterSum = sweep.detectorsBefore();
        Steps.written(repeat.body()).forEach(placed -> {
            for (OutcomeSum.Summand term : placed.step().reads().terms()) {
                lookback = Math.max(lookback, -term.index());
                lastAbsolute = Math.max(lastAbsolute, term.index());
            }
        });
    }

    /** Looks at the sweep between two rounds, takes it back across as many as it can, and says how many those are. */
    public long skip(long roundsLeft) {
        long period = look(roundsLeft);
        long skipped = period == 0 ? 0 : skippable(roundsLeft) / period * period;
        if (skipped > 0) jump(skipped);
        return skipped;
    }

    /** Looks at the sweep between two rounds, and gives the rounds since an equal look, or 0 if it knows of none. */
    public long look(long roundsLeft) {
        State state = state(firstMoving());
        long period = state.equals(saved) ? roundsLeftAtSaved - roundsLeft : 0;
        if (Long.bitCount(++looks) == 1) {
            saved = state;
            roundsLeftAtSaved = roundsLeft;
        }
        return period;
    }

    /** For how many more rounds a period holds. */
    public long skippable(long roundsLeft) {
        return Math.min(roundsLeft, roundsClearOfFixedOutcomes(firstMoving()));
    }

    /** Takes the sweep back across some whole periods, given in rounds. */
    public void jump(long rounds) {
        long detectors = rounds * detectorsPerRound;
        sweep.replaceAll(shifts -> movedBack(shifts, detectors));
        sweep.jump(rounds * outcomesPerRound, detectors, firstMoving());
        saved = null;
        looks = 0;
    }

    private long firstMoving() {
        return sweep.outcomesBefore() - lookback;
    }

    private long roundsClearOfFixedOutcomes(long firstMoving) {
        if (outcomesPerRound == 0) return Long.MAX_VALUE;
        long last = lastAbsolute;
        for (long outcome : sweep.byOutcome().keySet()) {
            if (outcome < firstMoving) last = Math.max(last, outcome);
        }
        return Math.max(0, firstMoving - last - 1) / outcomesPerRound;
    }

    private State state(long firstMoving) {
        // This makes the numbers of the repeat's own detectors negative, and so different from those that stay.
        long origin = sweep.detectorsBefore() + (1L << 62);
        Map<Long, Shifts> byOutcome = new HashMap<>();
        sweep.byOutcome()
                .forEach((outcome, shifts) -> byOutcome.put(
                        outcome < firstMoving ? outcome : outcome - sweep.outcomesBefore(), movedBack(shifts, origin)));
        return new State(
                sweep.byAxis().stream().map(shifts -> movedBack(shifts, origin)).toList(), byOutcome);
    }

    private Shifts movedBack(Shifts shifts, long detectors) {
        return shifts.renumbered(sum -> sum < firstLaterSum ? sum - detectors : sum);
    }
}
