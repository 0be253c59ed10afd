package dev.lpc.process.sample;

import dev.lpc.process.faults.Shifts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a fault does to the bytes of a shot. Each change is a word, whose high bits say at which byte it applies.
 *
 * <p>At d = 2 the low 32 bits flip those of four bytes. Otherwise the fault adds random multiples of up to four shifts, and
 * the low 40 bits hold what each of those adds to one value. So one product with the packed factors gives their sum.
 */
final class ByteChanges {
    static final int MAX_GENERATORS = 4;
    static final int AMOUNT_BITS = 10;

    /** Up to here, the sum of four products fits the bits of an amount. */
    static final int MAX_DIMENSION = 16;

    final long[] words;

    private ByteChanges(long[] words) {
        this.words = words;
    }

    /** The lowest bit of a change's place. */
    static int placeBit(int d) {
        return d == 2 ? Integer.SIZE : MAX_GENERATORS * AMOUNT_BITS;
    }

    static ByteChanges ofBits(Shifts shifts) {
        long[] words = new long[shifts.size()];
        int count = 0;
        long first = -Integer.SIZE;
        for (int i = 0; i < words.length; i++) {
            long bit = shifts.sum(i);
            if (bit >= first + Integer.SIZE) {
                first = bit & -Byte.SIZE;
                words[count++] = (first / Byte.SIZE) << Integer.SIZE;
            }
            words[count - 1] |= 1L << (bit - first);
        }
        return new ByteChanges(count == words.length ? words : Arrays.copyOf(words, count));
    }

    static ByteChanges ofMultiples(Shifts[] generators) {
        int placeBit = MAX_GENERATORS * AMOUNT_BITS;
        int terms = 0;
        for (Shifts shifts : generators) terms += shifts.size();
        long[] words = new long[terms];
        int lane = 0;
        for (Shifts shifts : generators) {
            for (int i = 0; i < shifts.size(); i++) {
                // With its top bit flipped, a word sorts as if it had no sign.
                words[--terms] = (shifts.sum(i) << placeBit | (long) shifts.amount(i) << lane) ^ Long.MIN_VALUE;
            }
            if (!shifts.isEmpty()) lane += AMOUNT_BITS;
        }
        Arrays.sort(words);
        int count = 0;
        for (long sorted : words) {
            long word = sorted ^ Long.MIN_VALUE;
            if (count > 0 && (word ^ words[count - 1]) >>> placeBit == 0) words[count - 1] |= word;
            else words[count++] = word;
        }
        return new ByteChanges(Arrays.copyOf(words, count));
    }

    /** How many of the changes concern only values before one. */
    int before(long index, int d) {
        int count = 0;
        while (count < words.length && lastValue(words[count], d) < index) count++;
        return count;
    }

    /** Whether no change concerns both a value before this one and another. */
    boolean splitsAt(long index, int d) {
        int next = before(index, d);
        return d > 2
                || next == words.length
                || firstBit(words[next]) + Long.numberOfTrailingZeros(words[next]) >= index;
    }

    private static long lastValue(long word, int d) {
        return d > 2
                ? word >>> placeBit(d)
                : firstBit(word) + Integer.SIZE - 1 - Integer.numberOfLeadingZeros((int) word);
    }

    private static long firstBit(long word) {
        return (word >>> Integer.SIZE) * Byte.SIZE;
    }

    /** The same changes at earlier places. The distance is shifted as a place is. */
    ByteChanges movedBack(long distance) {
        return movedBack(distance, words.length);
    }

    /** Moves only the first few. */
    ByteChanges movedBack(long distance, int count) {
        long[] moved = words.clone();
        for (int i = 0; i < count; i++) moved[i] -= distance;
        return new ByteChanges(moved);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ByteChanges that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (long word : words) hash = (hash ^ (hash >>> 29) ^ word) * 0x9E3779B97F4A7C15L;
        return Long.hashCode(hash);
    }
}
