package dev.lpc.circuit;

import dev.lpc.algebra.kernel.Bands;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.algebra.kernel.Matrices;
import dev.lpc.algebra.kernel.Tableau;
import java.util.Arrays;

/**
 * Some of the images under a long qubit circuit, 64 to a word. A qubit's three columns tell which images anticommute
 * there with X, Y and Z. That treats the axes alike, so one loop serves all that {@link QubitFrames} leaves.
 */
final class QubitSlice {
    /** A narrower slice does not repay a thread, which must read the whole circuit again. */
    private static final int MIN_WORDS = 8;

    private final int fromWord;
    private final long[][] columns;
    private final long[] signs;
    private final QubitFrames frames;

    private QubitSlice(int qubits, int fromWord, int toWord) {
        this.fromWord = fromWord;
        signs = new long[toWord - fromWord];
        frames = new QubitFrames(qubits);
        columns = new long[QubitFrames.COLUMNS * qubits][];
        for (int qubit = 0; qubit < qubits; qubit++) {
            long[][] axes = new long[3][signs.length];
            int word = 2 * qubit / Long.SIZE - fromWord;
            if (word >= 0 && word < signs.length) {
                // The image of X has the lower bit, and that of Z the higher.
                axes[0][word] = 0b10L << (2 * qubit);
                axes[1][word] = 0b11L << (2 * qubit);
                axes[2][word] = 0b01L << (2 * qubit);
            }
            for (int i = 0; i < QubitFrames.COLUMNS; i++) {
                columns[QubitFrames.COLUMNS * qubit + i] = axes[i % 3];
            }
        }
    }

    /** The tableau of the operations, on at least one qubit. */
    static Tableau tableau(int qubits, OperationList operations) {
        Kernel kernel = Kernel.of(2);
        int words = kernel.words(2 * qubits);
        long[][] columns = new long[2 * qubits][words];
        long[] signs = new long[words];
        int parts = Math.max(1, words / MIN_WORDS);
        Bands.run(parts, (long) operations.size() * words, (from, to) -> {
            QubitSlice slice = new QubitSlice(qubits, from * MIN_WORDS, to == parts ? words : to * MIN_WORDS);
            int[] controlled = new int[2 * Math.min(operations.size(), OperationList.PAGE)];
            operations.forEachPage((codes, operands, count) ->
                    slice.apply(controlled, slice.frames.absorb(codes, operands, count, controlled)));
            slice.writeTo(columns, signs);
        });
        int[] phases = new int[columns.length];
        Arrays.setAll(phases, row -> kernel.get(signs, row));
        return Tableau.withPhases(kernel, qubits, Matrices.transpose(kernel, columns, columns.length), phases);
    }

    private void apply(int[] controlled, int length) {
        for (int i = 0; i < length; i += 2) {
            control(controlled[i], controlled[i + 1]);
        }
    }

    /** An image that anticommutes with the axis on one side is multiplied by the axis on the other. */
    private void control(int a, int b) {
        long[] axisA = columns[a];
        long[] nextA = columns[a + 1];
        long[] lastA = columns[a + 2];
        long[] axisB = columns[b];
        long[] nextB = columns[b + 1];
        long[] lastB = columns[b + 2];
        for (int i = 0; i < signs.length; i++) {
            long p = axisA[i];
            long q = axisB[i];
            long u = nextA[i];
            long v = nextB[i];
            long both = p ^ q;
            signs[i] ^= p & q & (u ^ v);
            nextA[i] = u ^ q;
            lastA[i] = u ^ both;
            nextB[i] = v ^ p;
            lastB[i] = v ^ both;
        }
    }

    /** Applies the frames, and fills this slice's words of the x and z columns and of the signs. */
    private void writeTo(long[][] allColumns, long[] allSigns) {
        for (int qubit = 0; 2 * qubit < allColumns.length; qubit++) {
            long[] xs = columns[frames.columnOfZ(qubit)];
            long[] zs = columns[frames.columnOfX(qubit)];
            for (int i = 0; i < signs.length; i++) {
                signs[i] ^= frames.negated(qubit, xs[i], zs[i]);
            }
            System.arraycopy(xs, 0, allColumns[2 * qubit], fromWord, xs.length);
            System.arraycopy(zs, 0, allColumns[2 * qubit + 1], fromWord, zs.length);
        }
        System.arraycopy(signs, 0, allSigns, fromWord, signs.length);
    }
}
