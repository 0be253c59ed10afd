package dev.lpc.algebra.words;

import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/**
 * Rules out one weight after another by growing connected clusters, which suits sparse checks.
 *
 * <p>No proper part of a lightest logical word is a word, because that part or the rest would be logical and lighter. So
 * each part violates a check, and the word goes on with a letter in that check. The last letter is looked up by a hash of
 * the syndrome.
 */
public final class ClusterSearch {
    private static final int BRANCHES_A_CHECK = 1024;
    private static final int STEPS_TO_JUDGE_A_LETTER = 16;
    private static final Move[] NO_MOVES = {};

    /**
     * What a word may have in a place, and what that adds to the syndrome.
     *
     * @param isStart whether to try it in a word's first place
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Letter(int place, int[] checks, int[] values, boolean isStart) {}

    /** What the search for one weight came to. */
    public enum Finding {
        WORD,
        NONE_SO_LIGHT,
        NONE_AT_ALL,
        OUT_OF_STEPS
    }

    private static final class Move {
        final int letter;
        final int place;
        final int[] checks;
        final int[] values;
        /** The size of the cluster at which all of its continuations with this move were tried, or 0. */
        int triedAt;

        Move(int index, Letter letter) {
            this.letter = index;
            this.place = letter.place;
            this.checks = letter.checks;
            this.values = letter.values;
        }
    }

    private final int modulus;
    private final Predicate<int[]> isWanted;
    private final List<Move> starts = new ArrayList<>();
    private final Move[][] movesAt;
    /** The moves by the hash of the syndrome that they cancel. */
    private final Move[][] lastMoves;

    private final long[] keys;
    private final int[] syndrome;
    private final long[] violated;
    private final int[] room;
    private int[] cluster = new int[0];
    private long hash;
    private int mostChecks;
    private int violations;
    private int firstPlace;
    private boolean wasCutShort;
    private long steps;
    private long branches;

    /**
     * A cluster goes on at the first check that it violates, so checks with few letters should come first.
     *
     * @param room how many letters each place can hold
     * @param isWanted whether a word, given by the indices of its letters, ends the search
     */
    public ClusterSearch(int modulus, int checks, int[] room, List<Letter> letters, Predicate<int[]> isWanted) {
        this.modulus = modulus;
        this.isWanted = isWanted;
        this.room = room.clone();
        this.keys = new Random(0).longs(checks).toArray();
        this.syndrome = new int[checks];
        this.violated = new long[checks / Long.SIZE + 1];
        this.lastMoves = new Move[4 * Integer.highestOneBit(letters.size() + 1)][];
        Arrays.fill(lastMoves, NO_MOVES);
        List<List<Move>> moves = new ArrayList<>();
        for (int check = 0; check < checks; check++) moves.add(new ArrayList<>());
        for (int index = 0; index < letters.size(); index++) {
            Move move = new Move(index, letters.get(index));
            for (int check : move.checks) moves.get(check).add(move);
            mostChecks = Math.max(mostChecks, move.checks.length);
            if (letters.get(index).isStart) starts.add(move);
            if (move.checks.length > 0) addLastMove(move);
        }
        this.movesAt = moves.stream().map(list -> list.toArray(NO_MOVES)).toArray(Move[][]::new);
    }

    private void addLastMove(Move move) {
        long cancelled = 0;
        for (int i = 0; i < move.checks.length; i++) cancelled += keys[move.checks[i]] * (modulus - move.values[i]);
        int slot = slot(cancelled);
        lastMoves[slot] = Arrays.copyOf(lastMoves[slot], lastMoves[slot].length + 1);
        lastMoves[slot][lastMoves[slot].length - 1] = move;
    }

    private int slot(long syndromeHash) {
        return (int) (syndromeHash >>> 32) & (lastMoves.length - 1);
    }

    /** Sets how many steps the searches from now on may take together. */
    public void allow(long steps) {
        this.steps = steps;
    }

    /** Looks for a wanted word of at most this weight. */
    public Finding search(int weight) {
        cluster = new int[weight];
        wasCutShort = false;
        for (Move start : starts) {
            firstPlace = start.place;
            if (!isFruitless(start, 0)) return steps < 0 ? Finding.OUT_OF_STEPS : Finding.WORD;
        }
        return wasCutShort ? Finding.NONE_SO_LIGHT : Finding.NONE_AT_ALL;
    }

    /** Whether no wanted word goes on with this move. If one does, or the steps run out, the search is over. */
    private boolean isFruitless(Move move, int size) {
        steps -= 2L * move.checks.length + 2;
        if (steps < 0) return false;
        cluster[size] = move.letter;
        if (violationsAfter(move) > (long) (cluster.length - size - 1) * mostChecks) {
            wasCutShort = true;
            return true;
        }
        shift(move, false);
        room[move.place]--;
        boolean fruitless = violations == 0 ? isUnwanted(size + 1) : branch(size + 1);
        room[move.place]++;
        shift(move, true);
        return fruitless;
    }

    private boolean branch(int size) {
        if (++branches % BRANCHES_A_CHECK == 0) Cancellation.check();
        boolean isLast = size == cluster.length - 1;
        wasCutShort |= isLast;
        Move[] moves = isLast ? lastMoves[slot(hash)] : movesAt[firstViolated()];
        steps -= moves.length;
        boolean fruitless = true;
        for (int i = 0; fruitless && i < moves.length; i++) {
            Move move = moves[i];
            if (move.triedAt != 0 || move.place < firstPlace || room[move.place] == 0) continue;
            fruitless = isFruitless(move, size);
            move.triedAt = size;
        }
        for (Move move : moves) {
            if (move.triedAt == size) move.triedAt = 0;
        }
        return fruitless;
    }

    private int firstViolated() {
        int word = 0;
        while (violated[word] == 0) word++;
        return word * Long.SIZE + Long.numberOfTrailingZeros(violated[word]);
    }

    private int violationsAfter(Move move) {
        int count = violations;
        for (int i = 0; i < move.checks.length; i++) {
            int before = syndrome[move.checks[i]];
            count += (before == 0 ? 1 : 0) - (before + move.values[i] == modulus ? 1 : 0);
        }
        return count;
    }

    private void shift(Move move, boolean back) {
        for (int i = 0; i < move.checks.length; i++) {
            int check = move.checks[i];
            int before = syndrome[check];
            int sum = before + (back ? modulus - move.values[i] : move.values[i]);
            int after = sum >= modulus ? sum - modulus : sum;
            syndrome[check] = after;
            hash += keys[check] * (after - before);
            if (before == 0 || after == 0) {
                violated[check / Long.SIZE] ^= 1L << (check % Long.SIZE);
                violations += before == 0 ? 1 : -1;
            }
        }
    }

    private boolean isUnwanted(int size) {
        if (isWanted.test(Arrays.copyOf(cluster, size))) return false;
        steps -= (long) size * STEPS_TO_JUDGE_A_LETTER;
        return true;
    }
}
