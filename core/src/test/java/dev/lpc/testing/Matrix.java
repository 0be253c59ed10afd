package dev.lpc.testing;

/** An immutable square matrix of complex numbers, for the dense oracle. */
public final class Matrix {
    private static final double TOLERANCE = 1e-7;

    private final int size;
    private final double[] re;
    private final double[] im;

    /** Gives each entry as a fraction of a full turn on the unit circle, or NaN for zero. */
    public interface Turns {
        double at(int row, int column);
    }

    private Matrix(int size) {
        this.size = size;
        this.re = new double[size * size];
        this.im = new double[size * size];
    }

    public static Matrix identity(int size) {
        return of(size, 1, (row, column) -> row == column ? 0 : Double.NaN);
    }

    /** The matrix whose entries are zero or have the given magnitude. */
    public static Matrix of(int size, double magnitude, Turns turns) {
        Matrix matrix = new Matrix(size);
        for (int i = 0; i < size * size; i++) {
            double angle = 2 * Math.PI * turns.at(i / size, i % size);
            if (!Double.isNaN(angle)) {
                matrix.re[i] = magnitude * Math.cos(angle);
                matrix.im[i] = magnitude * Math.sin(angle);
            }
        }
        return matrix;
    }

    public int size() {
        return size;
    }

    public boolean isZeroAt(int row, int column) {
        return isZeroAt(row * size + column);
    }

    private boolean isZeroAt(int index) {
        return Math.abs(re[index]) + Math.abs(im[index]) < TOLERANCE;
    }

    double re(int row, int column) {
        return re[row * size + column];
    }

    double im(int row, int column) {
        return im[row * size + column];
    }

    /** The argument of an entry, in full turns. */
    public double turnsAt(int row, int column) {
        return Math.atan2(im[row * size + column], re[row * size + column]) / (2 * Math.PI);
    }

    public Matrix times(Matrix right) {
        Matrix product = new Matrix(size);
        for (int left = 0; left < size * size; left++) {
            if (!isZeroAt(left)) {
                int rowStart = left - left % size;
                int rightStart = left % size * size;
                for (int column = 0; column < size; column++) {
                    product.addProduct(rowStart + column, this, left, right, rightStart + column);
                }
            }
        }
        return product;
    }

    /** The Kronecker product, with this matrix on the more significant index. */
    public Matrix tensor(Matrix right) {
        Matrix product = new Matrix(size * right.size);
        for (int a = 0; a < re.length; a++) {
            for (int b = 0; b < right.re.length; b++) {
                int row = a / size * right.size + b / right.size;
                int column = a % size * right.size + b % right.size;
                product.addProduct(row * product.size + column, this, a, right, b);
            }
        }
        return product;
    }

    private void addProduct(int index, Matrix left, int a, Matrix right, int b) {
        re[index] += left.re[a] * right.re[b] - left.im[a] * right.im[b];
        im[index] += left.re[a] * right.im[b] + left.im[a] * right.re[b];
    }

    /** This matrix times exp(2πi · turns). */
    public Matrix rotated(double turns) {
        return of(1, 1, (row, column) -> turns).tensor(this);
    }

    /** The matrix whose entry (i, j) is this one's (order[i], order[j]). */
    public Matrix reindexed(int[] order) {
        Matrix result = new Matrix(size);
        for (int i = 0; i < re.length; i++) {
            int source = order[i / size] * size + order[i % size];
            result.re[i] = re[source];
            result.im[i] = im[source];
        }
        return result;
    }

    public Matrix adjoint() {
        Matrix adjoint = new Matrix(size);
        for (int i = 0; i < re.length; i++) {
            int mirrored = i % size * size + i / size;
            adjoint.re[mirrored] = re[i];
            adjoint.im[mirrored] = -im[i];
        }
        return adjoint;
    }

    /** A power of a unitary, by repeated multiplication. */
    public Matrix power(long exponent) {
        Matrix factor = exponent < 0 ? adjoint() : this;
        Matrix power = identity(size);
        for (long i = 0; i < Math.abs(exponent); i++) {
            power = factor.times(power);
        }
        return power;
    }

    /** U M U†, where U is this matrix. */
    public Matrix conjugate(Matrix inner) {
        return times(inner.times(adjoint()));
    }

    /** Whether the entries agree up to rounding. */
    public boolean isCloseTo(Matrix other) {
        boolean close = size == other.size;
        for (int i = 0; close && i < re.length; i++) {
            close = Math.abs(re[i] - other.re[i]) + Math.abs(im[i] - other.im[i]) < TOLERANCE;
        }
        return close;
    }
}
