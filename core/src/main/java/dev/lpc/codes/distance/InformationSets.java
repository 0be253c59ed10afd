package dev.lpc.codes.distance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Lowers the upper bound. After elimination in a random order of the qudits, each word avoids most of the early ones. */
final class InformationSets {
    private static final int MOST_ROUNDS = 2000;

    private InformationSets() {}

    static void narrow(Sector sector, Bracket bracket, long steps, Random random) {
        long[][] words = sector.words.stream().map(long[]::clone).toArray(long[][]::new);
        long round = (long) words.length * ((long) words.length * (sector.rowLength() + 2) / 2 + sector.columns.length);
        for (long i = Math.min(steps / round, MOST_ROUNDS); i > 0 && !bracket.isClosed(); i--) {
            int rank = 0;
            for (int qudit : shuffled(sector.qudits, random)) {
                for (int k = 0; k < sector.width; k++) {
                    if (pivot(sector, words, rank, sector.firstVariable + qudit * sector.width + k)) rank++;
                }
            }
            for (long[] word : words) bracket.offer(word);
        }
    }

    static List<Integer> shuffled(int count, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private static boolean pivot(Sector sector, long[][] words, int rank, int lane) {
        for (int i = rank; i < words.length; i++) {
            long[] pivot = words[i];
            if (sector.divisor(sector.kernel.get(pivot, lane)) != 1) continue;
            words[i] = words[rank];
            words[rank] = pivot;
            sector.normalize(pivot, lane);
            for (int j = 0; j < words.length; j++) {
                if (j != rank) sector.clear(words[j], pivot, lane);
            }
            return true;
        }
        return false;
    }
}
