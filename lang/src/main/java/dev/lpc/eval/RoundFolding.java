package dev.lpc.eval;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@code rounds}, and writes those that are alike as a repeat.
 *
 * <p>A program cannot look into an outcome, so renumbering the outcomes that a round is given only renumbers what it
 * does. Suppose that some rounds give back what they were given, but with every outcome from some index on moved by the
 * number that they recorded. If that index is not before the first round, it moves none that the function has captured.
 * Then all later rounds do the same. The period is found as in Brent's search for a cycle.
 */
final class RoundFolding {
    /** After so many rounds, the others are refused at once if writing them out would pass the limit of steps. */
    private static final int PATIENCE = 1024;

    private static final int LEAST_STEPS_PER_ROUND = 16;

    /** The run between two rounds. */
    private record RoundMark(long round, RuntimeValue state, int length, long outcomes, int observables) {}

    private final ProcessRun run;
    private final CallMachine machine;
    private final Span place;
    private final RuntimeValue function;
    private final RoundMark start;

    /** Whether rounds around these may be folded later. */
    private final boolean isNested;

    RoundFolding(ProcessRun run, Span place, RuntimeValue initial, RuntimeValue function) {
        this.run = run;
        this.machine = run.machine;
        this.place = place;
        this.function = function;
        this.start = mark(0, initial);
        this.isNested = run.openRounds > 0;
    }

    RuntimeValue perform(long count) {
        run.openRounds++;
        RoundMark earlier = start;
        RoundMark now = start;
        while (now.round < count) {
            machine.spend(LEAST_STEPS_PER_ROUND);
            RuntimeValue round = machine.call(function, new RuntimeValue[] {now.state}, place);
            now = mark(now.round + 1, run.perform((ProcessValue) round));
            RoundMark folded = fold(earlier, now, count);
            if (folded != null) now = folded;
            else if (now.round == PATIENCE) requireAffordable(count - now.round);
            if (folded != null || Long.bitCount(now.round) == 1) earlier = now;
        }
        run.openRounds--;
        return now.state;
    }

    private RoundMark mark(long round, RuntimeValue state) {
        return new RoundMark(round, state, run.length(), run.outcomes(), run.observables());
    }

    private void requireAffordable(long rounds) {
        if (machine.affords(rounds, LEAST_STEPS_PER_ROUND)) return;
        String why = run.observables() > start.observables
                ? "Each `observable` has a number of its own, so a round with one is written out each time."
                : "Rounds are folded once one gives back what it was given, but for newer outcomes. A counter, a"
                        + " growing sum or a function in that value prevents it, and so may a long repeat inside that"
                        + " uses this round's outcomes.";
        throw new DiagnosticException(
                Diagnostic.error(Kind.LIMIT, place, "these rounds cannot be folded, and are too many to write out")
                        .withNote(why)
                        .withHint("Lower the count, or raise `--max-steps`."));
    }

    /** Repeats the rounds between two marks as often as they fit, if that is what the later ones would do. */
    private @Nullable RoundMark fold(RoundMark earlier, RoundMark now, long count) {
        long period = now.round - earlier.round;
        long more = (count - now.round) / period;
        if (more == 0 || now.observables != earlier.observables) return null;
        long moving = firstMoving(earlier, now);
        if (moving < 0) return null;
        List<PlacedStep> written = run.stepsFrom(earlier.length);
        // A repeat cannot name one outcome in all of its rounds and another in the next round around it. The shorter
        // of the two is written out.
        if (Steps.written(written)
                .anyMatch(placed -> placed.step() instanceof Step.Repeat inner
                        && inner.count() > more + 1
                        && mustUnfold(inner, moving))) return null;

        List<PlacedStep> body = new ArrayList<>();
        addRelative(written, moving, earlier.outcomes, body);
        long each = now.outcomes - earlier.outcomes;
        run.count(each > Long.MAX_VALUE / more ? Long.MAX_VALUE : each * more, place);
        written.clear();
        if (!body.isEmpty()) {
            long times = more + 1;
            // Earlier rounds may join. To count back to an outside outcome would be wrong in a later round around
            // these.
            for (long back = each;
                    (!isNested || moving - back >= start.outcomes) && takeBack(body, earlier.outcomes - back);
                    back += each) times++;
            run.stepsFrom(run.length()).add(new PlacedStep(new Step.Repeat(times, body), "", () -> place));
        }
        return mark(now.round + more * period, OutcomeValue.shifted(now.state, moving, each * more, run.identity));
    }

    /** The index from which outcomes have moved between two states that are otherwise the same, or else -1. */
    private long firstMoving(RoundMark earlier, RoundMark now) {
        List<OutcomeValue> before = new ArrayList<>();
        List<OutcomeValue> after = new ArrayList<>();
        if (!Equality.alike(machine, earlier.state, now.state, before, after)) return -1;
        long distance = now.outcomes - earlier.outcomes;
        long lastFixed = start.outcomes - 1;
        long moving = earlier.outcomes;
        for (int i = 0; i < before.size(); i++) {
            List<OutcomeSum.Summand> old = before.get(i).terms;
            List<OutcomeSum.Summand> young = after.get(i).terms;
            if (old.size() != young.size()) return -1;
            if (!before.get(i).belongsTo(run.identity) || !after.get(i).belongsTo(run.identity)) return -1;
            machine.spend(old.size());
            for (int j = 0; j < old.size(); j++) {
                long index = old.get(j).index();
                if (old.get(j).coefficient() != young.get(j).coefficient()) return -1;
                if (young.get(j).index() == index) lastFixed = Math.max(lastFixed, index);
                else if (young.get(j).index() == index + distance) moving = Math.min(moving, index);
                else return -1;
            }
        }
        return lastFixed < moving ? moving : -1;
    }

    private static boolean mustUnfold(Step.Repeat inner, long moving) {
        return inner.outcomes() > 0
                && Steps.written(inner.body())
                        .flatMap(placed -> StepOutcomes.of(placed.step()).terms().stream())
                        .anyMatch(term -> term.index() >= moving);
    }

    /** Copies steps that so many outcomes precede, and counts the moving outcomes back from each. */
    private void addRelative(List<PlacedStep> steps, long moving, long first, List<PlacedStep> out) {
        long recorded = first;
        for (PlacedStep placed : steps) {
            machine.spend(LEAST_STEPS_PER_ROUND);
            long before = recorded;
            recorded += placed.step().outcomes();
            if (!(placed.step() instanceof Step.Repeat inner)) {
                out.add(StepOutcomes.changed(placed, sum -> StepOutcomes.shifted(sum, moving, -before)));
            } else if (mustUnfold(inner, moving)) {
                requireAffordable(inner.count());
                long each = (recorded - before) / inner.count();
                for (long at = before; at < recorded; at += each) addRelative(inner.body(), moving, at, out);
            } else {
                List<PlacedStep> body = new ArrayList<>();
                addRelative(inner.body(), moving, before, body);
                out.add(placed.with(new Step.Repeat(inner.count(), body)));
            }
        }
    }

    /** Removes the latest steps of these rounds, if they are what the body does after so many outcomes. */
    private boolean takeBack(List<PlacedStep> body, long first) {
        if (run.length() - body.size() < start.length) return false;
        List<PlacedStep> latest = run.stepsFrom(run.length() - body.size());
        long recorded = first;
        for (int i = 0; i < body.size(); i++) {
            long before = recorded;
            if (!StepOutcomes.changed(body.get(i), sum -> sum.absolute(before)).equals(latest.get(i))) return false;
            recorded += body.get(i).step().outcomes();
        }
        latest.clear();
        return true;
    }
}
