package dev.lpc.process.sample;

import dev.lpc.algebra.SplitMix;

/** The random numbers of one batch. */
final class ShotRandom {
    /** The area under exp(-x) is covered by 256 strips of one area. The lowest has the tail from here on. */
    private static final double TAIL = 7.69711747013105;

    private static final double[] WIDTHS = new double[257];
    private static final double[] HEIGHTS = new double[257];

    static {
        WIDTHS[0] = TAIL + 1;
        HEIGHTS[1] = StrictMath.exp(-TAIL);
        for (int i = 1; i < 256; i++) {
            WIDTHS[i] = -StrictMath.log(HEIGHTS[i]);
            HEIGHTS[i + 1] = HEIGHTS[i] + WIDTHS[0] * HEIGHTS[1] / WIDTHS[i];
        }
    }

    private static final int BLOCK = 1024;

    /** The states of SplitMix64 from 0 on. With these at hand, the JIT vectorises a loop that draws words. */
    private static final long[] STATES = new long[BLOCK];

    static {
        for (int i = 1; i < BLOCK; i++) STATES[i] = STATES[i - 1] + SplitMix.STEP;
    }

    private long state;

    ShotRandom(long seed, long batch) {
        state = SplitMix.mix(SplitMix.mix(seed + SplitMix.STEP) + batch);
    }

    long word() {
        state += SplitMix.STEP;
        return SplitMix.mix(state);
    }

    /** Draws the first words of an array, up to 1,024. */
    void fill(long[] words, int count) {
        long first = state + SplitMix.STEP;
        for (int i = 0; i < count; i++) words[i] = SplitMix.mix(first + STATES[i]);
        state += count * SplitMix.STEP;
    }

    /** Uniform from 0 up to 1. */
    double fraction() {
        return (word() >>> 11) * 0x1p-53;
    }

    /** Uniform from 0 to bound - 1, by Lemire's multiplication. */
    int below(int bound) {
        while (true) {
            long product = (word() >>> 32) * bound;
            long low = product & 0xFFFF_FFFFL;
            if (low >= bound || low >= (1L << 32) % bound) return (int) (product >>> 32);
        }
    }

    /** Exponentially distributed with mean 1, by Marsaglia and Tsang's ziggurat. */
    double exponential() {
        long word = word();
        int strip = (int) word & 255;
        double x = (word >>> 11) * 0x1p-53 * WIDTHS[strip];
        return x < WIDTHS[strip + 1] ? x : exponentialNearEdge(strip, x);
    }

    private double exponentialNearEdge(int strip, double x) {
        if (strip == 0) return TAIL + exponential();
        double height = HEIGHTS[strip] + fraction() * (HEIGHTS[strip + 1] - HEIGHTS[strip]);
        return height < StrictMath.exp(-x) ? x : exponential();
    }

    /** The r for which an exponential is below r with a probability. It stays finite, so that 0 times it is 0. */
    static double rate(double probability) {
        return probability >= 1 ? 64 : -StrictMath.log1p(-probability);
    }
}
