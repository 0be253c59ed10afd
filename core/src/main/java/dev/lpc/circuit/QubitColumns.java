package dev.lpc.circuit;

import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.kernel.Matrices;
import dev.lpc.algebra.kernel.Tableau;
import java.util.Arrays;

/** Aaronson and Gottesman's rules, on 64 images at a time. The phase of an image is its sign bit. */
final class QubitColumns extends Columns {
    QubitColumns() {
        super(Kernel.of(2));
    }

    @Override
    void shift(int a, int power) {
        kernel.addMultiple(phases, zs[a], 1);
    }

    @Override
    void clock(int a, int power) {
        kernel.addMultiple(phases, xs[a], 1);
    }

    @Override
    void fourier(int a, int power) {
        negateY(a);
        exchange(xs, a, zs, a);
    }

    @Override
    void shear(int a, int power) {
        if (power >= 2) {
            clock(a, 1);
        }
        if (power % 2 == 1) {
            negateY(a);
            kernel.addMultiple(zs[a], xs[a], 1);
        }
    }

    @Override
    void sum(int control, int target, int power) {
        long[] signs = phases;
        long[] xa = xs[control];
        long[] za = zs[control];
        long[] xb = xs[target];
        long[] zb = zs[target];
        for (int i = 0; i < signs.length; i++) {
            signs[i] ^= xa[i] & zb[i] & ~(xb[i] ^ za[i]);
            xb[i] ^= xa[i];
            za[i] ^= zb[i];
        }
    }

    @Override
    void cz(int a, int b, int power) {
        long[] signs = phases;
        long[] xa = xs[a];
        long[] za = zs[a];
        long[] xb = xs[b];
        long[] zb = zs[b];
        for (int i = 0; i < signs.length; i++) {
            signs[i] ^= xa[i] & xb[i] & (za[i] ^ zb[i]);
            za[i] ^= xb[i];
            zb[i] ^= xa[i];
        }
    }

    private void negateY(int a) {
        long[] signs = phases;
        long[] x = xs[a];
        long[] z = zs[a];
        for (int i = 0; i < signs.length; i++) {
            signs[i] ^= x[i] & z[i];
        }
    }

    @Override
    Tableau toTableau() {
        long[][] columns = new long[2 * qudits()][];
        Arrays.setAll(columns, k -> (k % 2 == 0 ? xs : zs)[k / 2]);
        int[] signs = new int[columns.length];
        Arrays.setAll(signs, row -> kernel.get(phases, row));
        return Tableau.withPhases(kernel, qudits(), Matrices.transpose(kernel, columns, columns.length), signs);
    }
}
