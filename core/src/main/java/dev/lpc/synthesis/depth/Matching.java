package dev.lpc.synthesis.depth;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Chooses layers: moves on different qubits with a large total gain. Pairs exchange mates while it pays. */
final class Matching {
    private static final int SWEEPS = 6;

    private final Gains gains;
    private final int size;

    /** The best gain of each pair. An extra qubit, with which nothing is gained, is the mate of those without one. */
    private final float[][] best;

    private final int[][] chosen;
    private final int[] mates;

    Matching(Gains gains) {
        this.gains = gains;
        size = gains.qubits();
        best = new float[size + 1][size + 1];
        chosen = new int[size][size];
        mates = new int[size + 1];
    }

    /** A layer for the gains as they look when each is cut by a random share of up to {@code noise}. */
    int[] layer(float noise, SplittableRandom random) {
        weighPairs(noise, random);
        Arrays.fill(mates, size);
        int start = random.nextInt(size);
        boolean improved = true;
        for (int sweep = 0; improved && sweep < SWEEPS; sweep++) {
            improved = false;
            for (int step = 0; step < size; step++) {
                improved |= findBetterMate((start + step) % size);
            }
        }
        return IntStream.range(0, size)
                .filter(a -> a < mates[a] && mates[a] < size)
                .map(a -> gains.move(chosen[a][mates[a]]))
                .toArray();
    }

    private void weighPairs(float noise, SplittableRandom random) {
        int index = 0;
        while (index < gains.count()) {
            int pair = gains.pair(index);
            int a = pair / size;
            int b = pair - a * size;
            float most = 0;
            for (; index < gains.count() && gains.pair(index) == pair; index++) {
                float gain = gains.gain(index) * (1 - noise * random.nextFloat());
                if (gain > most) {
                    most = gain;
                    chosen[a][b] = index;
                }
            }
            best[a][b] = most;
            best[b][a] = most;
        }
    }

    private boolean findBetterMate(int a) {
        float[] ofA = best[a];
        float[] ofMate = best[mates[a]];
        float most = ofA[mates[a]];
        int better = -1;
        for (int b = 0; b < size; b++) {
            if (ofA[b] > 0 && b != mates[a]) {
                float total = ofA[b] + ofMate[mates[b]] - best[b][mates[b]];
                if (total > most) {
                    most = total;
                    better = b;
                }
            }
        }
        if (better < 0) {
            return false;
        }
        join(mates[a], mates[better]);
        join(a, better);
        return true;
    }

    private void join(int a, int b) {
        boolean gainful = best[a][b] > 0;
        mates[a] = gainful ? b : size;
        mates[b] = gainful ? a : size;
    }
}
