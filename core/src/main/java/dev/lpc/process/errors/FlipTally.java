package dev.lpc.process.errors;

import dev.lpc.process.PlacedStep;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.faults.Shifts;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Errors at d = 2, of which those with the same parts and tag merge. They lie in one array: as objects, they would cost
 * more to collect than to find.
 */
final class FlipTally {
    // An error's words are its probability, the index of its cause, and its length. Its parts follow, each with an end.
    private static final int CAUSE = 1;
    private static final int LENGTH = 2;
    private static final int HEADER = 3;
    private static final long END_OF_PART = -1;

    private final List<PlacedStep> causes = new ArrayList<>();
    private long[] words = new long[64];

    /** No error starts at 0, which marks a free slot. */
    private int used = 1;

    /** A hash table. A slot has an error's hash in its high half, and its start in the low one. */
    private long[] slots = new long[16];

    private int count;

    void add(PlacedStep cause, double probability, List<Shifts> parts) {
        int end = stage(parts);
        long mixed = cause.tag().hashCode();
        for (int i = used + HEADER; i < end; i++) mixed = (mixed + words[i]) * 0x9E3779B97F4A7C15L;
        long hash = mixed >>> 32;
        int slot = home(hash);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int start = (int) slots[slot];
            if (slots[slot] >>> 32 == hash
                    && Arrays.equals(words, start + LENGTH, end(start), words, used + LENGTH, end)
                    && cause(start).tag().equals(cause.tag())) {
                double known = probability(start);
                words[start] = Double.doubleToRawLongBits(known * (1 - probability) + probability * (1 - known));
                return;
            }
        }
        words[used] = Double.doubleToRawLongBits(probability);
        words[used + CAUSE] = indexOf(cause);
        slots[slot] = hash << 32 | used;
        used = end;
        if (2 * ++count > slots.length) growSlots();
    }

    /** Writes an error's length and parts after the last one, and gives its end. */
    private int stage(List<Shifts> parts) {
        int end = used + HEADER;
        for (int i = 0; i < parts.size(); i++) {
            Shifts part = parts.get(i);
            long needed = end + 1L + part.size();
            if (needed > words.length) words = Arrays.copyOf(words, (int) Math.min(2 * needed, Integer.MAX_VALUE));
            for (int j = 0; j < part.size(); j++) words[end++] = part.sum(j);
            words[end++] = END_OF_PART;
        }
        words[used + LENGTH] = (long) end - used;
        return end;
    }

    @SuppressWarnings("ReferenceEquality") // Equal steps may have different places.
    private int indexOf(PlacedStep cause) {
        if (causes.isEmpty() || causes.get(causes.size() - 1) != cause) causes.add(cause);
        return causes.size() - 1;
    }

    private int home(long hash) {
        return (int) ((hash * slots.length) >>> 32);
    }

    private void growSlots() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long taken : old) {
            if (taken == 0) continue;
            int slot = home(taken >>> 32);
            while (slots[slot] != 0) slot = (slot + 1) & (slots.length - 1);
            slots[slot] = taken;
        }
    }

    /** A view of the errors that can occur, by their first detectors. Nothing may be added afterwards. */
    List<ErrorMechanism> finish() {
        slots = new long[0];
        long lowest = Long.MAX_VALUE;
        for (int start = 1; start < used; start = end(start)) lowest = Math.min(lowest, words[start + HEADER]);
        long[] order = new long[count];
        int kept = 0;
        for (int start = 1; start < used; start = end(start)) {
            long rank = Math.min(words[start + HEADER] - lowest, Integer.MAX_VALUE);
            if (probability(start) > 0) order[kept++] = rank << 32 | start;
        }
        int size = kept;
        Arrays.sort(order, 0, size);
        return new AbstractList<>() {
            @Override
            public ErrorMechanism get(int index) {
                return mechanism((int) order[Objects.checkIndex(index, size)]);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private ErrorMechanism mechanism(int start) {
        List<Shifts> parts = new ArrayList<>(2);
        for (int from = start + HEADER, to = from; to < end(start); to++) {
            if (words[to] != END_OF_PART) continue;
            parts.add(Shifts.of(Arrays.copyOfRange(words, from, to), unused -> 1));
            from = to + 1;
        }
        return new ErrorMechanism(probability(start), parts, false, cause(start));
    }

    private double probability(int start) {
        return Double.longBitsToDouble(words[start]);
    }

    private PlacedStep cause(int start) {
        return causes.get((int) words[start + CAUSE]);
    }

    private int end(int start) {
        return start + (int) words[start + LENGTH];
    }
}
