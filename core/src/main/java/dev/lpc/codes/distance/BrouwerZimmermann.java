package dev.lpc.codes.distance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Bounds a binary sector from both sides, however dense its checks. It tries the sums of few rows in several bases that
 * are systematic on disjoint sets of bits. A word that it has not met is heavy on each of those sets.
 *
 * <p>A qubit with two variables is written as the three bits x, z and x + z, which doubles every weight.
 */
final class BrouwerZimmermann {
    /** Words as bits and as the sector's rows. All but {@code deficit} of them have a bit to themselves. */
    private static final class Basis {
        final long[][] bits;
        final long[][] rows;
        int deficit;

        Basis(long[][] bits, long[][] rows) {
            this.bits = Arrays.stream(bits).map(long[]::clone).toArray(long[][]::new);
            this.rows = Arrays.stream(rows).map(long[]::clone).toArray(long[][]::new);
            this.deficit = rows.length;
        }
    }

    private final Sector sector;
    private final Bracket bracket;
    private final int rank;
    private final int length;
    private final int bitWords;
    private final List<Basis> bases = new ArrayList<>();

    private BrouwerZimmermann(Sector sector, Bracket bracket) {
        this.sector = sector;
        this.bracket = bracket;
        this.rank = sector.words.size();
        this.length = sector.qudits * (2 * sector.width - 1);
        this.bitWords = (length + Long.SIZE - 1) / Long.SIZE;
    }

    static void narrow(Sector sector, Bracket bracket, long steps) {
        BrouwerZimmermann search = new BrouwerZimmermann(sector, bracket);
        if (bracket.isClosed() || (long) search.length * search.rank * sector.rowLength() > steps) return;
        search.findBases();
        int terms = search.affordableTerms(steps);
        if (search.bound(terms) <= bracket.lower()) return;
        for (Basis basis : search.bases) {
            if (basis.deficit > terms) continue;
            search.enumerate(basis, new long[terms + 1][search.bitWords], new int[terms], 0);
        }
        bracket.raise(search.bound(terms));
    }

    private void findBases() {
        long[][] rows = sector.words.toArray(long[][]::new);
        long[][] bits = Arrays.stream(rows).map(this::bitsOf).toArray(long[][]::new);
        BitSet used = new BitSet();
        while (true) {
            Basis basis = new Basis(bits, rows);
            boolean[] pivoted = new boolean[rank];
            for (int bit = used.nextClearBit(0); bit < length && basis.deficit > 0; bit = used.nextClearBit(bit + 1)) {
                if (pivot(basis, pivoted, bit)) used.set(bit);
            }
            if (basis.deficit == rank) return;
            bases.add(basis);
        }
    }

    private long[] bitsOf(long[] row) {
        BitSet bits = sector.support(row, sector.firstVariable, Integer.MAX_VALUE);
        if (sector.width == 2) {
            for (int q = 0; q < sector.qudits; q++) {
                bits.set(2 * sector.qudits + q, bits.get(2 * q) ^ bits.get(2 * q + 1));
            }
        }
        return Arrays.copyOf(bits.toLongArray(), bitWords);
    }

    private boolean pivot(Basis basis, boolean[] pivoted, int bit) {
        int word = bit / Long.SIZE;
        long mask = 1L << (bit % Long.SIZE);
        int pivot = 0;
        while (pivot < rank && (pivoted[pivot] || (basis.bits[pivot][word] & mask) == 0)) pivot++;
        if (pivot == rank) return false;
        for (int i = 0; i < rank; i++) {
            if (i == pivot || (basis.bits[i][word] & mask) == 0) continue;
            sector.kernel.addMultiple(basis.bits[i], basis.bits[pivot], 1);
            sector.kernel.addMultiple(basis.rows[i], basis.rows[pivot], 1);
        }
        pivoted[pivot] = true;
        basis.deficit--;
        return true;
    }

    /** The most rows in a sum that the steps allow, or fewer if those close the bracket. */
    private int affordableTerms(long steps) {
        double sums = 0;
        double binomial = 1;
        int terms = 0;
        while (bound(terms) < bracket.upper()) {
            int next = terms + 1;
            binomial = binomial * (rank - terms) / next;
            sums += binomial;
            long useful = bases.stream().filter(basis -> basis.deficit <= next).count();
            if (sums * (double) useful * (bitWords + 1) > steps) break;
            terms = next;
        }
        return terms;
    }

    /** The least weight of a word that is in no basis a sum of so few rows. */
    private int bound(int terms) {
        if (terms >= rank) return Integer.MAX_VALUE;
        int bits = bases.stream()
                .mapToInt(basis -> Math.max(0, terms + 1 - basis.deficit))
                .sum();
        return (bits + sector.width - 1) / sector.width;
    }

    private void enumerate(Basis basis, long[][] sums, int[] chosen, int count) {
        if (count == chosen.length) return;
        long[] before = sums[count];
        long[] sum = sums[count + 1];
        for (int i = count == 0 ? 0 : chosen[count - 1] + 1; i < rank; i++) {
            long[] bits = basis.bits[i];
            int ones = 0;
            for (int k = 0; k < sum.length; k++) {
                sum[k] = before[k] ^ bits[k];
                ones += Long.bitCount(sum[k]);
            }
            chosen[count] = i;
            if (ones < bracket.upper() * sector.width) offer(basis, chosen, count + 1);
            if (count + 1 < chosen.length) enumerate(basis, sums, chosen, count + 1);
        }
    }

    private void offer(Basis basis, int[] chosen, int count) {
        long[] word = sector.newRow();
        for (int i = 0; i < count; i++) sector.kernel.addMultiple(word, basis.rows[chosen[i]], 1);
        bracket.offer(word);
    }
}
