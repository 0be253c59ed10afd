package dev.lpc.formats.cirq;

import dev.lpc.circuit.Operation;
import dev.lpc.formats.spi.PlainOutput;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Names the measurements of a file, and chooses the repeats that stay folded, by a dry run of the writer.
 *
 * <p>Cirq 1.7 loses the index of a condition when it reads a file or enters a subcircuit. So every condition must mean
 * the latest record of its key, and all the rounds of a folded repeat record under the same keys.
 */
final class KeyPlan implements PlainOutput {
    /** A measurement as it is written, or else the rounds of a folded repeat whose records later rounds hide. */
    private record KeySlot(long outcome, String key, Step.@Nullable Repeat hiddenBy) {}

    private record OpenFold(Step.Repeat repeat, long start) {}

    private final TreeMap<Long, KeySlot> slots = new TreeMap<>();
    private final Map<String, Long> latest = new HashMap<>();
    private final Set<Long> renamed = new HashSet<>();
    private final Deque<OpenFold> open = new ArrayDeque<>();

    /** For each condition in order, the measurement that it reads. */
    private final Deque<KeySlot> conditions = new ArrayDeque<>();

    /** The repeats that cannot stay folded. The plan is of use only if there are none. */
    final Set<Step.Repeat> unfoldable = new HashSet<>();

    /** The file's own key where it can stay, and else {@code s} and the outcome's number. */
    String key(long outcome, String given) {
        if (!given.isEmpty() && !renamed.contains(outcome)) return given;
        StringBuilder key = new StringBuilder("s").append(outcome);
        while (latest.containsKey(key.toString())) key.append('_');
        return key.toString();
    }

    /** The key of the next condition. */
    String nextCondition() {
        KeySlot slot = conditions.remove();
        return key(slot.outcome, slot.key);
    }

    @Override
    public void measure(int qudit, long outcome, Step.Measure step) {
        slots.put(outcome, new KeySlot(outcome, step.key(), null));
        latest.put(step.key(), outcome);
    }

    @Override
    public void correct(Operation pauli, long outcome, boolean countsBack) {
        KeySlot slot = slots.floorEntry(outcome).getValue();
        if (slot.hiddenBy != null) unfoldable.add(slot.hiddenBy);
        boolean isFromOutside = false;
        for (OpenFold fold : open) {
            boolean isBefore = outcome < fold.start;
            // Our own reader folds a repeat only if it takes nothing from the body of another.
            boolean isStill = fold.repeat.outcomes() == 0 && open.size() == 1;
            if (isBefore == countsBack && !isStill) unfoldable.add(fold.repeat);
            isFromOutside |= isBefore;
        }
        if (isFromOutside || !Objects.equals(latest.get(slot.key), slot.outcome)) renamed.add(slot.outcome);
        conditions.add(slot);
    }

    @Override
    public void beginRepeat(Step.Repeat repeat, long recorded) {
        open.push(new OpenFold(repeat, recorded));
    }

    /** Moves the body's measurements to the last round. */
    @Override
    public void endRepeat() {
        OpenFold fold = open.pop();
        long hidden = fold.repeat.outcomes() - fold.repeat.outcomes() / fold.repeat.count();
        if (hidden == 0) return;
        Map<Long, KeySlot> body = new TreeMap<>(slots.tailMap(fold.start));
        slots.tailMap(fold.start).clear();
        slots.put(fold.start, new KeySlot(fold.start, "", fold.repeat));
        body.forEach((outcome, slot) -> slots.put(outcome + hidden, slot));
    }

    @Override
    public void unitary(UnitaryStep step) {}

    @Override
    public void reset(int qudit) {}

    @Override
    public void tick(Step.Tick tick) {}

    @Override
    public void other(Step step, long recorded) {}
}
