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
                words[count++] = first / Byte.SIZE << Integer.SIZE;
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
                words[--terms] = shifts.sum(i) << placeBit | (long) shifts.amount(i) << lane;
            }
            if (!shifts.isEmpty()) lane += AMOUNT_BITS;
        }
        Arrays.sort(words);
        int count = 0;
        for (long word : words) {
            if (count > 0 && (word ^ words[count - 1]) >>> placeBit == 0) words[count - 1] |= word;
            else words[count++] = word;
        }
        return new ByteChanges(Arrays.copyOf(words, count));
    }

    /** The same changes at earlier places. The distance is shifted as a place is. */
    ByteChanges movedBack(long distance) {
        long[] moved = words.clone();
        for (int i = 0; i < moved.length; i++) moved[i] -= distance;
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
