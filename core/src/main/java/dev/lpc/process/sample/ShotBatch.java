package dev.lpc.process.sample;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.BitTranspose;
import dev.lpc.process.faults.Shifts;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Some shots, one after another, each in whole bytes. A value takes one bit at d = 2, and else the fewest of 1, 2 and 4
 * bytes. The lowest bit and byte come first.
 */
public final class ShotBatch implements Mechanism.Target {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final int d;
    private final int width;
    private final int capacity;
    private final int valueBytes;
    private final int shotBytes;
    private final byte[] bytes;
    private int shots;

    ShotBatch(Dimension dimension, int width, int capacity) {
        this.d = dimension.value();
        this.width = width;
        this.capacity = capacity;
        this.valueBytes = valueBytes(dimension);
        this.shotBytes = shotBytes(dimension, width);
        // The spare bytes let the last shot be read and written in words.
        this.bytes = new byte[capacity * shotBytes + Long.BYTES];
    }

    /** The size of the smallest unsigned type that holds a value. */
    public static int valueBytes(Dimension dimension) {
        return dimension.value() <= 1 << 8 ? 1 : dimension.value() <= 1 << 16 ? 2 : 4;
    }

    static int shotBytes(Dimension dimension, int width) {
        return dimension.value() == 2 ? (width + 7) / 8 : width * valueBytes(dimension);
    }

    public int shots() {
        return shots;
    }

    public int shotBytes() {
        return shotBytes;
    }

    /** The batch's own array, which is longer than its shots. */
    public byte[] bytes() {
        return bytes;
    }

    public int value(int shot, int index) {
        if (d == 2) return bytes[shot * shotBytes + (index >>> 3)] >> (index & 7) & 1;
        int at = shot * shotBytes + index * valueBytes;
        int value = bytes[at] & 0xFF;
        for (int i = 1; i < valueBytes; i++) value |= (bytes[at + i] & 0xFF) << (8 * i);
        return value;
    }

    /** At d = 2, the values of a shot from {@code 64 * word} on, with zeros past its end. */
    public long bits(int shot, int word) {
        long bits = (long) WORDS.get(bytes, shot * shotBytes + Long.BYTES * word);
        int left = width - Long.SIZE * word;
        return left < Long.SIZE ? bits & ((1L << left) - 1) : bits;
    }

    int capacity() {
        return capacity;
    }

    /** Makes every shot a copy of one, or 0 if that has no bytes. Only some of the shots will be read. */
    void start(byte[] shot, int wanted) {
        shots = wanted;
        if (shot.length == 0) Arrays.fill(bytes, (byte) 0);
        else for (int i = 0; i < capacity; i++) System.arraycopy(shot, 0, bytes, i * shotBytes, shotBytes);
    }

    /** Adds an amount from 0 to d - 1. */
    void add(int shot, int index, int amount) {
        if (d == 2) {
            bytes[shot * shotBytes + (index >>> 3)] ^= (byte) (amount << (index & 7));
            return;
        }
        int sum = value(shot, index) + amount - d;
        sum += sum >> 31 & d;
        int at = shot * shotBytes + index * valueBytes;
        bytes[at] = (byte) sum;
        for (int i = 1; i < valueBytes; i++) bytes[at + i] = (byte) (sum >>> (8 * i));
    }

    @Override
    public void add(int shot, Shifts shifts, int factor) {
        for (int i = 0; i < shifts.size(); i++) add(shot, (int) shifts.sum(i), shifts.amount(i, factor, d));
    }

    /** Above d = 2, adds to one value of every shot. The row has a lane for each. */
    void addLanes(int index, long[] row, int laneBits) {
        int lanes = Math.min(capacity, Long.SIZE / laneBits);
        long mask = -1L >>> -laneBits;
        for (int word = 0; word < row.length; word++) {
            long amounts = row[word];
            if (amounts == 0) continue;
            for (int lane = 0; lane < lanes; lane++, amounts >>>= laneBits) {
                add(word * lanes + lane, index, (int) (amounts & mask));
            }
        }
    }

    /** At d = 2, adds to the values from {@code 64 * word} on. Each of 64 rows has one value of every shot, and is spoilt. */
    void addBits(int word, long[][] rows) {
        BitTranspose.transposeSquares(rows);
        int at = Long.BYTES * word;
        for (int shot = 0; shot < capacity; shot++, at += shotBytes) {
            WORDS.set(bytes, at, (long) WORDS.get(bytes, at) ^ rows[shot & 63][shot >>> 6]);
        }
    }
}
