package dev.lpc.algebra;

import dev.lpc.Internal;
import java.util.random.RandomGenerator;

/**
 * The generator SplitMix64. The JDK does not promise what its own give for a seed, and a program's {@code random} must
 * never change. So each method that {@link Clifford#random} calls is written out here.
 *
 * @hidden
 */
@Internal
public final class SplitMix implements RandomGenerator {
    /** What each draw adds to the state. */
    public static final long STEP = 0x9E3779B97F4A7C15L;

    private long state;

    /** Starts from a seed. */
    public SplitMix(long seed) {
        this.state = seed;
    }

    @Override
    public long nextLong() {
        state += STEP;
        return mix(state);
    }

    /** The word that a state gives. */
    public static long mix(long state) {
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Draws again above the last multiple of the bound, so that each result is equally likely. */
    @Override
    public int nextInt(int bound) {
        long end = Long.MAX_VALUE - Long.MAX_VALUE % bound;
        long drawn;
        do {
            drawn = nextLong() >>> 1;
        } while (drawn >= end);
        return (int) (drawn % bound);
    }

    @Override
    public boolean nextBoolean() {
        return nextLong() < 0;
    }
}
