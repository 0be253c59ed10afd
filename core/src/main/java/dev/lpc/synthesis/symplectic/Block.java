package dev.lpc.synthesis.symplectic;

/**
 * A 2 × 2 block of a symplectic matrix: the letters that the images of one input's X and Z have on one qudit. With
 * determinant 1 it is a one-qudit Clifford.
 */
public record Block(Letter ofX, Letter ofZ) {
    public static final Block IDENTITY = new Block(Letter.X, Letter.Z);

    /** Whether neither image touches the qudit. */
    public boolean isZero() {
        return ofX.isIdentity() && ofZ.isIdentity();
    }
}
