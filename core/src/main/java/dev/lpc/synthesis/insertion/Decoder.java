package dev.lpc.synthesis.insertion;

import java.util.List;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds few vectors with a given sum, by information-set decoding with Stern's collision step.
 *
 * <p>Some of the vectors form a basis, and the target and all the others are written in it. A solution is then up to
 * four of the others, and one basis vector for each bit that they leave. Pairs are matched so that they leave none of
 * the low bits. The basis changes at random between rounds.
 */
final class Decoder {
    private static final int MOST_IN_A_ROUND = 4;
    /** A lighter solution is given up once it would have been found this many times over. */
    private static final double PATIENCE = 2;

    private final SplittableRandom random;
    /** The coordinates of the vectors outside the basis, and which vectors those are. */
    private final long[] others;

    private final int[] otherNames;
    private final int[] basisNames = new int[Long.SIZE];
    private int count;
    private int rank;
    private long target;
    private int[] best = {};
    private long work;

    /** The chosen vectors by their positions, and the work that finding them took. */
    record Solution(List<Integer> chosen, long work) {}

    private Decoder(long[] vectors, long sum, SplittableRandom random) {
        this.random = random;
        this.others = new long[vectors.length];
        this.otherNames = new int[vectors.length];
        chooseBasis(vectors, sum);
    }

    /** The sum must be in the span of the vectors. The earliest of them make the first basis. */
    static Solution solve(long[] vectors, long sum, long budget, SplittableRandom random) {
        if (sum == 0) return new Solution(List.of(), 1);
        Decoder decoder = new Decoder(vectors, sum, random);
        decoder.search(budget);
        return new Solution(Arrays.stream(decoder.best).boxed().toList(), decoder.work);
    }

    private void chooseBasis(long[] vectors, long sum) {
        long[] reduced = new long[Long.SIZE];
        long[] coordinates = new long[Long.SIZE];
        for (int name = 0; name <= vectors.length; name++) {
            long rest = name < vectors.length ? vectors[name] : sum;
            long found = 0;
            while (rest != 0 && reduced[Long.numberOfTrailingZeros(rest)] != 0) {
                found ^= coordinates[Long.numberOfTrailingZeros(rest)];
                rest ^= reduced[Long.numberOfTrailingZeros(rest)];
            }
            if (name == vectors.length) {
                target = found;
            } else if (rest == 0) {
                int place = random.nextInt(count + 1);
                others[count] = others[place];
                otherNames[count++] = otherNames[place];
                others[place] = found;
                otherNames[place] = name;
            } else {
                reduced[Long.numberOfTrailingZeros(rest)] = rest;
                coordinates[Long.numberOfTrailingZeros(rest)] = found | 1L << rank;
                basisNames[rank++] = name;
            }
        }
        work += (long) vectors.length * rank;
        keep(target);
    }

    private void search(long budget) {
        if (count == 0) return;
        int half = count / 2;
        int pairs = half * (half + 1) / 2 + 1;
        int window = Math.min(rank, Integer.SIZE - Integer.numberOfLeadingZeros(pairs));
        Table table = new Table(window);
        double chances = 0;
        do {
            int weight = best.length;
            table.fill(others, half);
            match(table, half);
            work += 2L * pairs;
            chances = best.length < weight ? 0 : chances;
            chances += chanceOfFinding(best.length - 1, window);
            for (int i = 0; i < rank / 2; i++) exchange();
            work += (long) rank * (count + 100) / 4;
        } while (best.length > 1 && chances < PATIENCE && work < budget);
    }

    /** Tries the target with each pair, single or none of the second half against the table of the first. */
    private void match(Table table, int half) {
        test(table, target, -1, -1);
        for (int i = half; i < count; i++) {
            long partial = target ^ others[i];
            test(table, partial, i, -1);
            for (int j = half; j < i; j++) test(table, partial ^ others[j], i, j);
        }
    }

    private void test(Table table, long partial, int i, int j) {
        int slot = table.slot(partial);
        long left = partial ^ table.sums[slot];
        if (Long.bitCount(left) < best.length) consider(left, i, j, table.members[slot]);
    }

    private void consider(long left, int i, int j, int members) {
        int k = (members >>> Short.SIZE) - 1;
        int l = (members & 0xffff) - 1;
        int absent = (i >>> 31) + (j >>> 31) + (k >>> 31) + (l >>> 31);
        if (Long.bitCount(left) + MOST_IN_A_ROUND - absent < best.length) keep(left, i, j, k, l);
    }

    private void keep(long left, int... outside) {
        IntStream inBasis = IntStream.range(0, rank).filter(slot -> (left >>> slot & 1) != 0).map(slot -> basisNames[slot]);
        best = IntStream.concat(inBasis, Arrays.stream(outside).filter(i -> i >= 0).map(i -> otherNames[i])).toArray();
    }

    /** The chance that one round finds a given solution of this weight. */
    private double chanceOfFinding(int weight, int window) {
        double inBasis = (double) (rank - window) / (rank + count);
        double inHalf = count / 2.0 / (rank + count);
        double[] waysToShare = {1, 2, 4, 6, 6};
        double chance = 0;
        double choices = 1;
        for (int outside = 0; outside <= Math.min(weight, MOST_IN_A_ROUND); outside++) {
            chance += choices * waysToShare[outside] * power(inHalf, outside) * power(inBasis, weight - outside);
            choices *= (double) (weight - outside) / (outside + 1);
        }
        return chance;
    }

    /** Plain products give the same bits on every machine, which {@link Math#pow} need not. */
    private static double power(double base, int exponent) {
        return exponent == 0 ? 1 : base * power(base, exponent - 1);
    }

    /** Swaps a random vector into the basis, and moves the one that leaves to a random place among the others. */
    private void exchange() {
        int entering = random.nextInt(count);
        long column = others[entering];
        int shift = random.nextInt(Long.SIZE);
        int slot = (shift + Long.numberOfTrailingZeros(Long.rotateRight(column, shift))) % Long.SIZE;
        for (int tries = 0; tries < 4; tries++) {
            int candidate = random.nextInt(rank);
            if ((column >>> candidate & 1) != 0) slot = candidate;
        }
        long change = column ^ 1L << slot;
        int toSign = Long.SIZE - 1 - slot;
        for (int i = 0; i < count; i++) others[i] ^= (others[i] << toSign >> 63) & change;
        target ^= (target << toSign >> 63) & change;
        int leaving = basisNames[slot];
        basisNames[slot] = otherNames[entering];
        int place = random.nextInt(count);
        others[entering] = others[place];
        otherNames[entering] = otherNames[place];
        others[place] = column;
        otherNames[place] = leaving;
    }

    /**
     * Sums of up to two vectors by their low bits. A slot holds one: that loses a third of them, and spares a branch
     * that would cost more.
     */
    private static final class Table {
        final long[] sums;
        /** The positions of the two vectors, each plus one, in the halves of an int. */
        final int[] members;

        Table(int window) {
            sums = new long[1 << window];
            members = new int[1 << window];
        }

        void fill(long[] vectors, int count) {
            Arrays.fill(sums, 0);
            Arrays.fill(members, 0);
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < i; j++) put(vectors[i] ^ vectors[j], (i + 1) << Short.SIZE | (j + 1));
            }
            for (int i = 0; i < count; i++) put(vectors[i], i + 1);
            put(0, 0);
        }

        int slot(long sum) {
            return (int) sum & (sums.length - 1);
        }

        private void put(long sum, int of) {
            sums[slot(sum)] = sum;
            members[slot(sum)] = of;
        }
    }
}
