package dev.lpc.formats.numeric;

/** Fractional powers of a unitary, through its eigenvectors, which Jacobi's rotations find. */
final class Spectrum {
    private static final int MAX_SWEEPS = 40;
    private static final double NEGLIGIBLE = 1e-28;

    /** An eigenvalue this close to -1 has the angle π, whichever way it was rounded. */
    private static final double BRANCH_SLACK = 1e-9;

    private final Complex[][] hermitian;
    private final Complex[][] vectors;

    private Spectrum(Matrix unitary) {
        // wU + (wU)† has U's eigenvectors. A generic w keeps apart the eigenvalues that differ.
        Matrix turned = unitary.times(Complex.phase(0.4142135623));
        hermitian = entries(turned.plus(turned.adjoint()));
        vectors = entries(Matrix.identity(unitary.size()));
    }

    static Matrix power(Matrix unitary, double exponent) {
        Matrix basis = new Spectrum(unitary).eigenvectors();
        Matrix values = basis.then(unitary).then(basis.adjoint());
        Complex[] powers = new Complex[unitary.size()];
        for (int i = 0; i < powers.length; i++) {
            double angle = values.at(i, i).angle();
            powers[i] = Complex.phase(exponent * (angle < BRANCH_SLACK - Math.PI ? Math.PI : angle));
        }
        return basis.adjoint().then(Matrix.diagonal(powers)).then(basis);
    }

    private Matrix eigenvectors() {
        boolean rotated = true;
        for (int sweep = 0; rotated && sweep < MAX_SWEEPS; sweep++) {
            rotated = false;
            for (int p = 0; p < vectors.length; p++) {
                for (int q = p + 1; q < vectors.length; q++) {
                    if (hermitian[p][q].norm() > NEGLIGIBLE) {
                        rotate(p, q);
                        rotated = true;
                    }
                }
            }
        }
        return Matrix.of(vectors.length, (row, column) -> vectors[row][column]);
    }

    /** Changes the basis in one plane so that the entry (p, q) vanishes. */
    private void rotate(int p, int q) {
        Complex entry = hermitian[p][q];
        double gap = hermitian[p][p].re() - hermitian[q][q].re();
        double angle = Math.atan(2 * Math.sqrt(entry.norm()) / gap) / 2;
        double cos = Math.cos(angle);
        Complex sin = Complex.phase(entry.angle()).times(Math.sin(angle));
        rotateColumns(hermitian, p, q, cos, sin);
        rotateColumns(vectors, p, q, cos, sin);
        for (int k = 0; k < hermitian.length; k++) {
            Complex first = hermitian[p][k];
            hermitian[p][k] = first.times(cos).plus(hermitian[q][k].times(sin));
            hermitian[q][k] = hermitian[q][k].times(cos).minus(first.times(sin.conjugate()));
        }
    }

    private static void rotateColumns(Complex[][] rows, int p, int q, double cos, Complex sin) {
        for (Complex[] row : rows) {
            Complex first = row[p];
            row[p] = first.times(cos).plus(row[q].times(sin.conjugate()));
            row[q] = row[q].times(cos).minus(first.times(sin));
        }
    }

    private static Complex[][] entries(Matrix matrix) {
        Complex[][] rows = new Complex[matrix.size()][matrix.size()];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows.length; column++) {
                rows[row][column] = matrix.at(row, column);
            }
        }
        return rows;
    }
}
