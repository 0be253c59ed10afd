package dev.lpc.circuit;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.kernel.Tableau;
import java.util.Arrays;

/**
 * A tableau stored by qudit, so that a gate touches at most four packed columns and the phases. Lane k of every
 * column belongs to the image of the k-th basis Pauli.
 *
 * <p>The gates take a power that is reduced and not zero.
 */
abstract sealed class Columns permits QubitColumns, QuditColumns {
    final Kernel kernel;

    /** The powers of X and of Z on each qudit. */
    long[][] xs = new long[0][];

    long[][] zs = new long[0][];
    long[] phases = new long[0];
    private int qudits;

    Columns(Kernel kernel) {
        this.kernel = kernel;
    }

    /** X. */
    abstract void shift(int a, int power);

    /** Z. */
    abstract void clock(int a, int power);

    /** F. */
    abstract void fourier(int a, int power);

    /** S. */
    abstract void shear(int a, int power);

    abstract void sum(int control, int target, int power);

    abstract void cz(int a, int b, int power);

    /** A copy, stored by row. */
    abstract Tableau toTableau();

    final void swap(int a, int b) {
        exchange(xs, a, xs, b);
        exchange(zs, a, zs, b);
    }

    static void exchange(long[][] these, int a, long[][] those, int b) {
        long[] column = these[a];
        these[a] = those[b];
        those[b] = column;
    }

    final int qudits() {
        return qudits;
    }

    final void widen(int atLeast) {
        if (atLeast > xs.length) {
            // Spare room is paid for twice, in memory squared and by every gate, so it grows slowly.
            reserve(Math.max(atLeast, xs.length + xs.length / 4));
        }
        for (; qudits < atLeast; qudits++) {
            xs[qudits] = kernel.unitRow(2 * xs.length, 2 * qudits);
            zs[qudits] = kernel.unitRow(2 * xs.length, 2 * qudits + 1);
        }
    }

    private void reserve(int capacity) {
        int words = kernel.newRow(Math.multiplyExact(2, capacity)).length;
        phases = Arrays.copyOf(phases, words);
        xs = Arrays.copyOf(xs, capacity);
        zs = Arrays.copyOf(zs, capacity);
        for (int qudit = 0; qudit < qudits; qudit++) {
            xs[qudit] = Arrays.copyOf(xs[qudit], words);
            zs[qudit] = Arrays.copyOf(zs[qudit], words);
        }
    }
}
