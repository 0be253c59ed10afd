package dev.lpc.process.faults;

import dev.lpc.algebra.Dimension;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** By how much something shifts each of some numbered sums, mod d. It is immutable, and lists only those that move. */
public final class Shifts {
    public static final Shifts NONE = new Shifts(new long[0], new int[0], 0);

    private final long[] sums;
    private final int[] amounts;
    private final int size;

    private Shifts(long[] sums, int[] amounts, int size) {
        this.sums = sums;
        this.amounts = amounts;
        this.size = size;
    }

    /** Adds 1 to one sum. */
    public static Shifts of(long sum) {
        return new Shifts(new long[] {sum}, new int[] {1}, 1);
    }

    /** Adds {@code amount(i)}, from 0 to d - 1, to the i-th of some rising sums. */
    public static Shifts of(long[] sums, IntUnaryOperator amount) {
        long[] moved = new long[sums.length];
        int[] amounts = new int[sums.length];
        int count = 0;
        for (int i = 0; i < sums.length; i++) {
            moved[count] = sums[i];
            amounts[count] = amount.applyAsInt(i);
            if (amounts[count] != 0) count++;
        }
        return new Shifts(moved, amounts, count);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The number of the i-th sum that moves. These rise with i. */
    public long sum(int i) {
        return sums[i];
    }

    /** From 1 to d - 1. */
    public int amount(int i) {
        return amounts[i];
    }

    /** The i-th amount times a factor from 0 to d - 1, mod d. */
    public int amount(int i, int factor, int d) {
        long product = (long) amounts[i] * factor;
        return (int) (product < d ? product : product % d);
    }

    /** These shifts and a multiple of others. */
    public Shifts plus(Shifts other, long factor, Dimension dimension) {
        if (other.size == 0) return this;
        int d = dimension.value();
        long times = factor == 1 ? 1 : dimension.reduce(factor);
        if (times == 0) return this;
        if (size == 0 && times == 1) return other;
        long[] newSums = new long[size + other.size];
        int[] newAmounts = new int[newSums.length];
        int count = 0;
        int i = 0;
        for (int j = 0; j < other.size; j++) {
            long sum = other.sums[j];
            for (; i < size && sums[i] < sum; i++) {
                newSums[count] = sums[i];
                newAmounts[count++] = amounts[i];
            }
            int amount = times == 1 ? other.amounts[j] : (int) (other.amounts[j] * times % d);
            if (i < size && sums[i] == sum) amount += amounts[i++];
            if (amount >= d) amount -= d;
            newSums[count] = sum;
            newAmounts[count] = amount;
            if (amount != 0) count++;
        }
        for (; i < size; i++) {
            newSums[count] = sums[i];
            newAmounts[count++] = amounts[i];
        }
        return count == 0 ? NONE : new Shifts(newSums, newAmounts, count);
    }

    /** The same amounts under other numbers, which must keep their order. */
    public Shifts renumbered(LongUnaryOperator number) {
        if (size == 0) return this;
        long[] newSums = new long[size];
        for (int i = 0; i < size; i++) newSums[i] = number.applyAsLong(sums[i]);
        return new Shifts(newSums, amounts, size);
    }

    public Shifts without(LongPredicate isDropped) {
        long[] newSums = new long[size];
        int[] newAmounts = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (isDropped.test(sums[i])) continue;
            newSums[count] = sums[i];
            newAmounts[count++] = amounts[i];
        }
        return count == size ? this : new Shifts(newSums, newAmounts, count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shifts that
                && Arrays.equals(sums, 0, size, that.sums, 0, that.size)
                && Arrays.equals(amounts, 0, size, that.amounts, 0, that.size);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int i = 0; i < size; i++) hash = (hash + sums[i] + ((long) amounts[i] << 32)) * 0x9E3779B97F4A7C15L;
        return Long.hashCode(hash);
    }

    /** Such as {@code {3: 1, 7: 2}}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < size; i++) text.add(sums[i] + ": " + amounts[i]);
        return text.toString();
    }
}
