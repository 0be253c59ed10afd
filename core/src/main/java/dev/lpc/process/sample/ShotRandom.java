package dev.lpc.process.sample;

import dev.lpc.algebra.SplitMix;

/** The random numbers of one batch. */
final class ShotRandom {
    private final SplitMix words;

    ShotRandom(long seed, long batch) {
        words = new SplitMix(new SplitMix(new SplitMix(seed).nextLong() + batch).nextLong());
    }

    long word() {
        return words.nextLong();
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

    /** Exponentially distributed, with mean 1. */
    double exponential() {
        return -Math.log(1 - fraction());
    }

    /** The r for which an exponential is below r with a probability. It stays finite, so that 0 times it is 0. */
    static double rate(double probability) {
        return probability >= 1 ? 64 : -Math.log1p(-probability);
    }
}
