package dev.lpc.formats.qasm;

import dev.lpc.diagnostic.Kind;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.OutcomeSum.Summand;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Step;
import dev.lpc.process.Steps;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches the first rounds of a {@code for} loop. If one does not read the counter, and leaves every variable as it
 * found it but for having that round's outcomes in place of the last one's, then all later rounds do the same as it.
 */
final class LoopFolder {
    /** Variables that hand outcomes on to each other take a round each to fill. */
    private static final int MAX_WATCHED = 8;

    /** A Clifford keeps the gates of a loop of up to this many rounds as they are. */
    private static final int MAX_WRITTEN_OUT = 1 << 16;

    /** How many steps and outcomes come before a round. */
    private record RoundStart(int steps, long outcomes) {}

    private final long count;
    private final QasmScope scope;
    private final QasmQubits device;
    private final QasmBudget budget;
    private final QasmToken at;
    private final HeldSteps held;
    private final List<RoundStart> starts = new ArrayList<>();
    private @Nullable List<QasmValue> before;
    private boolean isWatching;

    LoopFolder(long count, QasmScope scope, QasmQubits device, QasmBudget budget, QasmToken at) {
        this.count = count;
        this.scope = scope;
        this.device = device;
        this.budget = budget;
        this.at = at;
        this.held = device.held;
    }

    /** Starts to watch, or else pays for every round. */
    void start(boolean isInGate) {
        isWatching = !isInGate && !device.isInBranch() && count > (device.keepsSteps ? 1 : MAX_WRITTEN_OUT);
        if (isWatching) {
            held.hold();
            starts.add(new RoundStart(held.size(), held.outcomes()));
        } else {
            budget.spend((double) count, at);
        }
    }

    void stop() {
        if (isWatching) held.release();
        isWatching = false;
    }

    /** Ends a round, and says whether all that remain have been added as a repeat. */
    boolean foldsRest(boolean readCounter) {
        if (!isWatching) return false;
        starts.add(new RoundStart(held.size(), held.outcomes()));
        int round = starts.size() - 2;
        if (readCounter || round == MAX_WATCHED) {
            stop();
            budget.spend((double) count, at);
            return false;
        }
        long first = starts.get(0).outcomes();
        long each = held.outcomes() - starts.get(round).outcomes();
        List<QasmValue> values = scope.values();
        budget.compute(
                values.stream()
                        .mapToLong(value -> value instanceof MeasuredBits bits ? bits.terms() : 1)
                        .sum(),
                at);
        List<QasmValue> expected = before == null ? null : shifted(before, first, each);
        before = device.isSettled() ? shifted(values, first, 0) : null;
        if (before == null || !before.equals(expected) || !isRepeatable(round)) return false;
        if ((double) each * (double) count + (double) first > 0x1p62) {
            throw at.refusal(Kind.LIMIT, "this loop has more than 2^62 outcomes", "Shorten it.");
        }
        List<PlacedStep> body = steps(round);
        int alike = round;
        while (alike > 0 && steps(alike - 1).equals(body)) alike--;
        if (count - alike > 1) held.fold(starts.get(alike).steps(), new Step.Repeat(count - alike, body), at);
        for (QasmValue value : values) {
            if (value instanceof MeasuredBits measured) {
                measured.bits().replaceAll(bit -> bit.shifted(first, each * (count - round - 1)));
            }
        }
        return true;
    }

    private static List<QasmValue> shifted(List<QasmValue> values, long first, long distance) {
        return values.stream()
                .map(value -> value instanceof MeasuredBits measured
                        ? measured.map(bit -> bit.shifted(first, distance))
                        : value)
                .toList();
    }

    private List<PlacedStep> written(int round) {
        return held.between(starts.get(round).steps(), starts.get(round + 1).steps());
    }

    /** An inner repeat cannot name an outcome that is fixed for its own rounds but moves with these. */
    private boolean isRepeatable(int round) {
        return Steps.written(written(round).stream()
                        .filter(placed -> placed.step() instanceof Step.Repeat)
                        .toList())
                .noneMatch(placed -> placed.step() instanceof Step.Correct correct
                        && correct.power().terms().stream().anyMatch(this::isOfLoop));
    }

    private boolean isOfLoop(Summand term) {
        return term.index() >= starts.get(0).outcomes();
    }

    /** The steps of a round, with the loop's own outcomes counted back. */
    private List<PlacedStep> steps(int round) {
        List<PlacedStep> steps = new ArrayList<>();
        long recorded = starts.get(round).outcomes();
        for (PlacedStep placed : written(round)) {
            if (placed.step() instanceof Step.Correct correct) {
                List<Summand> terms = new ArrayList<>();
                for (Summand term : correct.power().terms()) {
                    terms.add(isOfLoop(term) ? new Summand(term.index() - recorded, 1) : term);
                }
                steps.add(placed.with(new Step.Correct(correct.pauli(), new OutcomeSum(terms))));
            } else {
                steps.add(placed);
            }
            recorded += placed.step().outcomes();
        }
        return steps;
    }
}
